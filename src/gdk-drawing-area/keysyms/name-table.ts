// Written by scripts/generate-keysyms.ts from the X.Org Foundation's keysymdef.h (MIT/X11 licence).
export const NAME_TABLE = `257 2 2 2 2 2 2 2 2dstroke 2 4 2 2 2 2 2 2 2 2hstroke 2 2 2 2  idotless 4 2 kra 2 2 2 4lstroke \
2 2 2 2ENG eng 2 4 OE oe 2 2 2 2 2 2 2 2 2 2tslash 2 2 2 2 2 2 2 2  2 2 2 17SCHWA 2U0191 function \
15 15 6zstroke EZH 27 21 114schwa 28obarred 29ezh 53caron 17breve abovedot 2ogonek 2doubleacute \
35combining_  2 6 26 98Greek_accentdieresis 11iotaaccentdieresis 28alphaaccent epsilonaccent \
etaaccent iotaaccent upsilonaccentdieresis alpha beta gamma delta epsilon zeta eta theta iota \
kappa lamda mu nu xi omicron pi rho finalsmallsigma sigma tau upsilon phi chi psi omega iotadieresis \
upsilondieresis omicronaccent upsilonaccent omegaaccent 98Cyrillic_a be ve ghe de ie zhe ze \
i shorti ka el em en o pe er es te u ef ha tse che sha shcha hardsign yeru softsign e yu ya \
2io Serbian_dje Macedonia_gje Ukrainian_ie Macedonia_dse Ukrainian_i yi Cyrillic_je lje nje \
Serbian_tshe Macedonia_kje 2Byelorussian_shortu Cyrillic_dzhe 49Ukrainian_GHE+WITH+UPTURN ghe+with+upturn \
2Cyrillic_ghe+bar 4zhe+descender 4ka+descender 2ka+vertstroke 6en+descender 12u+straight 2u+straight+bar \
2ha+descender 4che+descender 2che+vertstroke 2shha 30schwa 10i+macron 6o+bar 6u+macron 107Armenian_apostrophe \
accent exclam separation+mark question 3ayb ben gim da yech za e at to zhe ini lyun khe tsa \
ken ho dza ghat tche men hi nu sha vo cha pe je ra se vev tyun re tso vyun pyur ke o fe ligature+ew \
2full+stop hyphen 70hebrew_aleph bet gimel dalet he waw zain chet tet yod finalkaph kaph lamed \
finalmem mem finalnun nun samech ayin finalpe pe finalzade zade qoph resh shin taw 34Arabic_comma \
15semicolon 4question+mark 2hamza maddaonalef hamzaonalef hamzaonwaw hamzaunderalef hamzaonyeh \
alef beh tehmarbuta teh theh jeem hah khah dal thal ra zain seen sheen sad dad tah zah ain ghain \
6tatweel feh qaf kaf lam meem noon ha waw alefmaksura yeh fathatan dammatan kasratan fatha damma \
kasra shadda sukun madda+above hamza+above hamza+below 11Arabic_0 Arabic_1 Arabic_2 Arabic_3 \
Arabic_4 Arabic_5 Arabic_6 Arabic_7 Arabic_8 Arabic_9 percent 6superscript+alef 9tteh 5peh 8tcheh \
2ddal 9rreh 7jeh 12veh 5keheh 6gaf 11noon+ghunna 4heh+doachashmee 3heh+goal 11Farsi_yeh 6Arabic_yeh+baree \
2fullstop 28Farsi_0 Farsi_1 Farsi_2 Farsi_3 Farsi_4 Farsi_5 Farsi_6 Farsi_7 Farsi_8 Farsi_9 \
1673Sinh_ng h2 2a aa ae aee i ii u uu ri rii lu luu e ee ai o oo au 4ka kha ga gha ng2 nga ca \
cha ja jha nya jnya nja tta ttha dda ddha nna ndda tha thha dha dhha na 2ndha pa pha ba bha \
ma mba ya ra 2la 3va sha ssha sa ha lla fa 4al 5aa2 ae2 aee2 i2 ii2 u2 2uu2 2ru2 e2 ee2 ai2 \
o2 oo2 au2 lu2 19ruu2 luu2 kunddaliya 13Thai_kokai khokhai khokhuat khokhwai khokhon khorakhang \
ngongu chochan choching chochang soso chochoe yoying dochada topatak thothan thonangmontho thophuthao \
nonen dodek totao thothung thothahan thothong nonu bobaimai popla phophung fofa phophan fofan \
phosamphao moma yoyak rorua ru loling lu wowaen sosala sorusi sosua hohip lochula oang honokhuk \
paiyannoi saraa maihanakat saraaa saraam sarai saraii saraue sarauee sarau sarauu phinthu 5baht \
sarae saraae sarao saraaimaimuan saraaimaimalai lakkhangyao maiyamok maitaikhu maiek maitho \
maitri maichattawa thanthakhat nikhahit 3leksun leknung leksong leksam leksi lekha lekhok lekchet \
lekpaet lekkao 631Georgian_an ban gan don en vin zen tan in kan las man nar on par zhar rae \
san tar un phar khar ghan qar shin chin can jil cil char xan jhan hae he hie we har hoe fi 3341_ \
8 20 24 10 22 10 10 22 2 2 6 22 2 2 2 2 2 2acircumflexbelowdot 2 2 2 2 2abrevebelowdot 2 2 2 \
2 2 2 2 2ecircumflexbelowdot 2 2 2 2 2 2 2 2 2ocircumflexbelowdot 2 2 2 2 2 2 2 2 2 2 2 2 2 \
2 2 2 272thinspace 10endash emdash Greek_horizbar 2hebrew_doublelowline _leftsinglequotemark \
rightsinglequotemark singlelowquotemark 2leftdoublequotemark rightdoublequotemark doublelowquotemark \
2dagger doubledagger enfilledcircbullet 4ellipsis 10permille 2minutes seconds 5caret 6overline \
50zerosuperior 4foursuperior fivesuperior sixsuperior sevensuperior eightsuperior ninesuperior \
7zerosubscript onesubscript twosubscript threesubscript 39NewSheqelSign DongSign EuroSign 106numerosign \
12trademark 49onethird 6onesixth 2oneeighth threeeighths fiveeighths seveneighths 50leftarrow \
uparrow rightarrow downarrow 65ifonlyif 46partialderivative 3emptyset 2nabla elementof notelementof \
15jot 2radical 3variation infinity 9logicaland logicalor intersection union integral 9therefore \
because 7approximate 7similarequal 29notequal identical 3lessthanequal greaterthanequal 29includedin \
includes 33downtack 100upstile 2downstile 173leftradical 109nl 220horizlinescan5 2vertbar 10upleftcorner \
4uprightcorner 4lowleftcorner 4lowrightcorner 4leftt 8rightt 8topt 8bott 8crossinglines 260femalesymbol \
2malesymbol 33club 2heart diamond 2459kana_comma fullstop 10openingbracket closingbracket 142_voicedsound \
semivoicedsound 5kana_a A i I u U e E o O KA 2KI 2KU 2KE 2KO 2SA 2SHI 2SU 2SE 2SO 2TA 2CHI 2tsu \
TSU 2TE 2TO 2NA NI NU NE NO HA 3HI 3FU 3HE 3HO 3MA MI MU ME MO ya YA yu YU yo YO RA RI RU RE \
RO 2WA 3WO N 8conjunctive _prolongedsound`;
