// Written by scripts/generate-keysyms.ts from the X.Org Foundation's keysymdef.h (MIT/X11 licence).
// characters.ts explains the entries.
export const CHARACTER_TABLE = `32,32space exclam quotedbl numbersign dollar percent ampersand apostrophe parenleft parenright
asterisk plus comma minus period slash 11,11colon semicolon less equal greater question at 27,27bracketleft
backslash bracketright asciicircum underscore grave 27,27braceleft bar braceright asciitilde
34,34nobreakspace exclamdown cent sterling currency yen brokenbar section diaeresis copyright
ordfeminine guillemotleft notsign hyphen registered macron degree plusminus twosuperior threesuperior
acute mu paragraph periodcentered cedilla onesuperior masculine guillemotright onequarter onehalf
threequarters questiondown 7,7AE 10,10ETH 7,7multiply 7,7THORN ssharp 7,7ae 10,10eth 7,7division
oslash 6,6thorn 474,164breve -467,15 470ogonek -409lstroke -4,2 29 364caron -358,2 -2 6 21 355doubleacute
-351 -2 -39,33 -82,3 55,2 -51 6,2 12,2 2,2 -12,3 2dstroke 51 4 9,3 8,3 22 2,2 -14,3 374abovedot
-425,170 -9,8hstroke -2,5 12,3idotless -18,2 22 -42,41 -2 24,15 -4,3 80,5 -16 -37,164kra 31,17
-46,2 19 -41,4 16 68tslash -29ENG ,2eng -74,33 46,7 -24,5 20,3 27,2 7 -22 60,6 -10,4 2 11927,163kana_fullstop
10openingbracket closingbracket -12comma 250conjunctive -9WO -81a 2i 2u 2e 2o 58ya 2yu 2yo -36tsu
57_prolongedsound -90kana_A 2I 2U 2E 2O KA 2KI 2KU 2KE 2KO 2SA 2SHI 2SU 2SE 2SO 2TA 2CHI 3TSU
2TE 2TO 2NA NI NU NE NO HA 3HI 3FU 3HE 3HO 3MA MI MU ME MO 2YA 2YU 2YO RA RI RU RE RO 2WA 4N
-88_voicedsound semivoicedsound -10896,205Arabic_comma 15,15semicolon 4,4Arabic_question_mark
2,2Arabic_hamza maddaonalef hamzaonalef hamzaonwaw hamzaunderalef hamzaonyeh alef beh tehmarbuta
teh theh jeem hah khah dal thal ra zain seen sheen sad dad tah zah ain ghain 6,6tatweel feh
qaf kaf lam meem noon ha waw alefmaksura yeh fathatan dammatan kasratan fatha damma kasra shadda
sukun -512,175Serbian_dje Macedonia_gje -2Cyrillic_io 3Ukrainian_ie Macedonia_dse Ukrainian_i
yi Cyrillic_je lje nje Serbian_tshe Macedonia_kje 53Ukrainian_ghe_with_upturn -51Byelorussian_shortu
Cyrillic_dzhe 7351_numerosign -7368,16Cyrillic_yu -30a be 21tse -18de ie 15ef -17ghe 18ha -13i
shorti ka el em en o pe 16ya -15er es te u -13zhe -4ve 26softsign -1yeru -20ze 17sha 5e -4shcha
-2che 3hardsign -196,194Greek_ALPHAaccent 2EPSILONaccent ETAaccent IOTAaccent 32IOTAdieresis
-30,2OMICRONaccent 2UPSILONaccent 29UPSILONdieresis -28,2OMEGAaccent 7302,4horizbar -7273,2alphaaccent
epsilonaccent etaaccent iotaaccent 27iotadieresis -58iotaaccentdieresis 60omicronaccent upsilonaccent
-2upsilondieresis -27upsilonaccentdieresis 30omegaaccent -29,38alpha beta gamma delta epsilon
zeta eta theta iota kappa lamda mu nu xi omicron pi rho 2sigma -1finalsmallsigma 2tau upsilon
phi chi psi omega 8174,168_leftradical -339,27lessthanequal -4notequal 5greaterthanequal -58integral
9therefore -23variation infinity -23,3nabla 53,3approximate 7similarequal -111,4ifonlyif 141,2identical
-71,7radical 104,4includedin includes -90intersection union -3logicaland logicalor -38,16partialderivative
-8304,7function 8190,5leftarrow uparrow rightarrow downarrow 657,234nl 244,2lowrightcorner -8uprightcorner
-4upleftcorner 8lowleftcorner 40crossinglines -60,3horizlinescan5 28,3leftt 8rightt 16bott -8topt
-42vertbar -1273,175thinspace 11,2emdash -1endash 19,4ellipsis 301,2onethird 6,6onesixth 2,13oneeighth
threeeighths fiveeighths seveneighths -60,3trademark -266,7leftsinglequotemark rightsinglequotemark
3leftdoublequotemark rightdoublequotemark 19,2permille 2minutes seconds 1584,21club 3diamond
-1heart -1605,3dagger doubledagger 1569,5malesymbol -2femalesymbol -1544,4caret -30singlelowquotemark
4doublelowquotemark 646,196downtack 102,2downstile -242,6jot 240,9upstile -7480,269hebrew_aleph
bet gimel dalet he waw zain chet tet yod finalkaph kaph lamed finalmem mem finalnun nun samech
ayin finalpe pe finalzade zade qoph resh shin taw 2071,167Thai_kokai khokhai khokhuat khokhwai
khokhon khorakhang ngongu chochan choching chochang soso chochoe yoying dochada topatak thothan
thonangmontho thophuthao nonen dodek totao thothung thothahan thothong nonu bobaimai popla phophung
fofa phophan fofan phosamphao moma yoyak rorua ru loling lu wowaen sosala sorusi sosua hohip
lochula oang honokhuk paiyannoi saraa maihanakat saraaa saraam sarai saraii saraue sarauee sarau
sarauu phinthu 5,5baht sarae saraae sarao saraaimaimuan saraaimaimalai lakkhangyao maiyamok
maitaikhu maiek maitho maitri maichattawa thanthakhat nikhahit 3,3leksun leknung leksong leksam
leksi lekha lekhok lekchet lekpaet lekkao 8920,168Hangul_Kiyeog SsangKiyeog KiyeogSios Nieun
NieunJieuj NieunHieuh Dikeud SsangDikeud Rieul RieulKiyeog RieulMieum RieulPieub RieulSios RieulTieut
RieulPhieuf RieulHieuh Mieum Pieub SsangPieub PieubSios Sios SsangSios Ieung Jieuj SsangJieuj
Cieuc Khieuq Tieut Phieuf Hieuh A AE YA YAE EO E YEO YE O WA WAE OE YO U WEO WE WI YU EU YI
I -8123Hangul_J_Kiyeog SsangKiyeog KiyeogSios Nieun NieunJieuj NieunHieuh Dikeud Rieul RieulKiyeog
RieulMieum RieulPieub RieulSios RieulTieut RieulPhieuf RieulHieuh Mieum Pieub PieubSios Sios
SsangSios Ieung Jieuj Cieuc Khieuq Tieut Phieuf Hieuh 8107Hangul_RieulYeorinHieuh 4SunkyeongeumMieum
7SunkyeongeumPieub 7PanSios 2KkogjiDalrinIeung 3SunkyeongeumPhieuf 2YeorinHieuh 7AraeA AraeAE
-8099Hangul_J_PanSios 5KkogjiDalrinIeung 9YeorinHieuh -4263,1218_OE oe 37 7988,3310EuroSign
-8063,16769153 72,72 2,2 24,24SCHWA 18,18 15,15 6,6zstroke EZH 27,27 21,21 114,114schwa 28,28obarred
29,29ezh 110,110combining_  2,2 6,6 26,26 367,367Cyrillic_GHE_bar Cyrillic_ghe_bar 3,3Cyrillic_ZHE_descender
Cyrillic_zhe_descender 3,3Cyrillic_KA_descender Cyrillic_ka_descender Cyrillic_KA_vertstroke
Cyrillic_ka_vertstroke 5,5Cyrillic_EN_descender Cyrillic_en_descender 11,11Cyrillic_U_straight
Cyrillic_u_straight Cyrillic_U_straight_bar Cyrillic_u_straight_bar Cyrillic_HA_descender Cyrillic_ha_descender
3,3Cyrillic_CHE_descender Cyrillic_che_descender Cyrillic_CHE_vertstroke Cyrillic_che_vertstroke
2,2Cyrillic_shha 30,30schwa 9,9Cyrillic_I_macron Cyrillic_i_macron 5,5Cyrillic_O_bar Cyrillic_o_bar
5,5Cyrillic_U_macron Cyrillic_u_macron 107,107Armenian_apostrophe accent exclam Armenian_separation_mark
Armenian_question 3,3ayb ben gim da yech za e at to zhe ini lyun khe tsa ken ho dza ghat tche
men hi nu sha vo cha pe je ra se vev tyun re tso vyun pyur ke o fe Armenian_ligature_ew 2,2Armenian_full_stop
Armenian_hyphen 201,201Arabic_madda_above Arabic_hamza_above below 11,11Arabic_0 ,Arabic_1 ,Arabic_2
,Arabic_3 ,Arabic_4 ,Arabic_5 ,Arabic_6 ,Arabic_7 ,Arabic_8 ,Arabic_9 percent 6,6Arabic_superscript_alef
9,9Arabic_tteh 5,5peh 8,8tcheh 2,2ddal 9,9rreh 7,7jeh 12,12veh 5,5keheh 6,6gaf 11,11Arabic_noon_ghunna
4,4Arabic_heh_doachashmee 3,3goal 11,11Farsi_yeh 6,6Arabic_yeh_baree 2,2Arabic_fullstop 28,28Farsi_0
,Farsi_1 ,Farsi_2 ,Farsi_3 ,Farsi_4 ,Farsi_5 ,Farsi_6 ,Farsi_7 ,Farsi_8 ,Farsi_9 1673,1673Sinh_ng
h2 2,2a aa ae aee i ii u uu ri rii lu luu e ee ai o oo au 4,4ka kha ga gha ng2 nga ca cha ja
jha nya jnya nja tta ttha dda ddha nna ndda tha thha dha dhha na 2,2ndha pa pha ba bha ma mba
ya ra 2,2la 3,3va sha ssha sa ha lla fa 4,4al 5,5aa2 ae2 aee2 i2 ii2 u2 2,2uu2 2,2ru2 e2 ee2
ai2 o2 oo2 au2 lu2 19,19ruu2 luu2 kunddaliya 732,732Georgian_an ban gan don en vin zen tan in
kan las man nar on par zhar rae san tar un phar khar ghan qar shin chin can jil cil char xan
jhan hae he hie we har hoe fi 3341,3341_ 8,8 20,20 24,24 10,10 22,22 10,10 10,10 22,22 2,2 2,2
6,6 22,22 2,2 2,2 2,2 2,2 2,2 2,2acircumflexbelowdot 2,2 2,2 2,2 2,2 2,2abrevebelowdot 2,2 2,2
2,2 2,2 2,2 2,2 2,2 2,2ecircumflexbelowdot 2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2ocircumflexbelowdot
2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2 2,2 375,375zerosuperior 4,4foursuperior
fivesuperior sixsuperior sevensuperior eightsuperior ninesuperior 7,7zerosubscript onesubscript
twosubscript threesubscript 39,39NewSheqelSign DongSign 346,346emptyset 3,3elementof notelementof
44,44because`;
