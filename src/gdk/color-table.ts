// Written by scripts/generate-color-names.ts from rgb.txt, the X.Org Foundation's colour database (MIT/X11
// licence), as Debian's x11-common ships it. color-names.ts explains the entries.
export const COLOR_TABLE = `
 aliceblue#F0F8FF antiquewhite#FAEBD7+FFEFDB aquamarine#7FFFD4+ azure#F0FFFF+ beige#F5F5DC bisque#FFE4C4+
 black#000000 blanchedalmond#FFEBCD blue#0000FF+ blueviolet#8A2BE2 brown#A52A2A+FF4040 burlywood#DEB887+FFD39B
 cadetblue#5F9EA0+98F5FF chartreuse#7FFF00+ chocolate#D2691E+FF7F24 coral#FF7F50+FF7256 cornflowerblue#6495ED
 cornsilk#FFF8DC+ cyan#00FFFF+ darkblue#00008B darkcyan#008B8B darkgoldenrod#B8860B+FFB90F darkgray#A9A9A9
 darkgreen#006400 darkkhaki#BDB76B darkmagenta#8B008B darkolivegreen#556B2F+CAFF70 darkorange#FF8C00+FF7F00
 darkorchid#9932CC+BF3EFF darkred#8B0000 darksalmon#E9967A darkseagreen#8FBC8F+C1FFC1 darkslateblue#483D8B
 darkslategray#2F4F4F+97FFFF darkturquoise#00CED1 darkviolet#9400D3 debianred#D70751 deeppink#FF1493+
 deepskyblue#00BFFF+ dimgray#696969 dodgerblue#1E90FF+ firebrick#B22222+FF3030 floralwhite#FFFAF0
 forestgreen#228B22 gainsboro#DCDCDC ghostwhite#F8F8FF gold#FFD700+ goldenrod#DAA520+FFC125 gray#BEBEBE
 green#00FF00+ greenyellow#ADFF2F honeydew#F0FFF0+ hotpink#FF69B4+FF6EB4 hotpink2#EE6AA7 hotpink3#CD6090
 hotpink4#8B3A62 indianred#CD5C5C+FF6A6A ivory#FFFFF0+ khaki#F0E68C+FFF68F lavender#E6E6FA
 lavenderblush#FFF0F5+ lawngreen#7CFC00 lemonchiffon#FFFACD+ lightblue#ADD8E6+BFEFFF lightcoral#F08080
 lightcyan#E0FFFF+ lightgoldenrod#EEDD82+FFEC8B lightgoldenrodyellow#FAFAD2 lightgray#D3D3D3 lightgreen#90EE90
 lightpink#FFB6C1+FFAEB9 lightsalmon#FFA07A+ lightseagreen#20B2AA lightskyblue#87CEFA+B0E2FF
 lightslateblue#8470FF lightslategray#778899 lightsteelblue#B0C4DE+CAE1FF lightyellow#FFFFE0+ limegreen#32CD32
 linen#FAF0E6 magenta#FF00FF+ maroon#B03060+FF34B3 mediumaquamarine#66CDAA mediumblue#0000CD
 mediumorchid#BA55D3+E066FF mediumpurple#9370DB+AB82FF mediumseagreen#3CB371 mediumslateblue#7B68EE
 mediumspringgreen#00FA9A mediumturquoise#48D1CC mediumvioletred#C71585 midnightblue#191970 mintcream#F5FFFA
 mistyrose#FFE4E1+ moccasin#FFE4B5 navajowhite#FFDEAD+ navy#000080 navyblue#000080 oldlace#FDF5E6
 olivedrab#6B8E23+C0FF3E orange#FFA500+ orangered#FF4500+ orchid#DA70D6+FF83FA palegoldenrod#EEE8AA
 palegreen#98FB98+9AFF9A paleturquoise#AFEEEE+BBFFFF palevioletred#DB7093+FF82AB papayawhip#FFEFD5
 peachpuff#FFDAB9+ peru#CD853F pink#FFC0CB+FFB5C5 plum#DDA0DD+FFBBFF powderblue#B0E0E6 purple#A020F0+9B30FF
 red#FF0000+ rosybrown#BC8F8F+FFC1C1 royalblue#4169E1+4876FF saddlebrown#8B4513 salmon#FA8072+FF8C69
 sandybrown#F4A460 seagreen#2E8B57+54FF9F seashell#FFF5EE+ sienna#A0522D+FF8247 skyblue#87CEEB+87CEFF
 slateblue#6A5ACD+836FFF slategray#708090+C6E2FF snow#FFFAFA+ springgreen#00FF7F+ steelblue#4682B4+63B8FF
 tan#D2B48C+FFA54F thistle#D8BFD8+FFE1FF tomato#FF6347+ turquoise#40E0D0+00F5FF violet#EE82EE
 violetred#D02090+FF3E96 wheat#F5DEB3+FFE7BA white#FFFFFF whitesmoke#F5F5F5 yellow#FFFF00+ yellowgreen#9ACD32`;
