// Seeds and stored replays rest on these rows and on their order.

const FIRST_TIER = [
  // Heart
  `
.rr...rr.
r??r.rrrr
r?rrrrrrr
rrr*r*rrr
.rrr*rrr.
..rrrrr..
...rrr...
....r....`,
  // Fish
  `
.....yy......
...oooow...yy
.oowoo*wo.yy.
oo.woo*woo?..
ooowoo*wo.yy.
.ooooow....yy
.....?y......`,
  // Mushroom
  `
t: #f0c48a
...rrrr...
.rw?r*rwr.
rrrr*r*rrr
rwrrrwr?rw
....tt....
....tt....
...tttt...
..gttttg..`,
  // Cherries
  `
n: #a0622d
......nggg.
.....nn.ggg
....n.n....
...n...n...
.rrr...rrr.
r?rrr.r?rrr
rr*rr.rr*rr
rrr*r.rrr*r
.rrr...rrr.`,
  // Umbrella
  `
.....?.....
...bbcbb...
.bbbc*cbbb.
bbbcc*ccbbb
?.b.cwc.b.?
.....w.....
.....w.....
...o.o.....
...ooo.....`,
  // Sailboat
  `
n: #a0622d
.....nrr...
.....n.....
....wnw....
...wwnww...
..ww?n*ww..
.wwwwn**ww.
.....n.....
nnn?nnn?nnn
..nnnnnnn..`,
  // Key
  `
..yyy..........
.yy*yy.........
yy...yy........
?y...y**yyyyyy?
yy...yy...yy.yy
.yy*yy....y..yy
..yyy..........`,
];

const SECOND_TIER = [
  // House
  `
n: #a0622d
....r..2.
...rrr.2.
..rr*rrr.
.rr*r*rr.
rrrrrrrrr
.wwwwwww.
.w?wnnww.
.w?wnnww.
.wwwnnww.`,
  // Rocket
  `
.....r.....
....rrr....
....www....
...ww?ww...
...wwcww...
...ww?ww...
..rwwwwwr..
.rrr222rrr.
.rr.***.rr.
....o*o....
.....y.....`,
  // Flower
  `
i: #ff9ec4
....iii....
..i.iii.i..
.iiiy?yiii.
.iii*2*iii.
..ii?*?ii..
...iiiii...
...iigii...
.gg..g..gg.
..gg.g.gg..
....ggg....`,
  // Duck
  `
...yyy......
..yyyyy.....
ooy2yyy.....
.ooyyyy....y
...yyy....yy
..yyyy***yyy
..yyyyy??yyy
..yyyyyyyyy.
....yyyyyy..`,
  // Car
  `
..rrrrrr.....
.rccrcccr....
.rccrccccr...
?rrrrrrrrrrr?
rrrrr***rrrrr
..22.....22..
..22.....22..`,
  // Watermelon
  `
gwr*rr?rr*rwg
gwrr*rrr*rrwg
.gwrr*r*rrwg.
.gwrrr?rrrwg.
..gwwrrrwwg..
...ggwwwgg...
.....ggg.....`,
  // Tree
  `
n: #a0622d
d: #1f8a3c
.....?.....
....ggg....
...gg*g2...
....d*d....
...?dd*d...
..ddddddd..
...g*ggg...
..gggg2gg..
.g?ggggg*g.
ggggggggggg
....nnn....`,
];

const THIRD_TIER = [
  // Cat
  `
i: #ff9ec4
..o.......o..
..oo.....oo..
..oio***oio..
..oooo*oooo..
..o.?ooo?.o..
..ooooooooo..
22ooowiwooo22
...oow.woo...
.22.ooooo.22.`,
  // Crown
  `
?.....?.....?
y.....y.....y
yy...yyy...yy
yyy.yy*yy.yyy
yyyyy*b*yyyyy
.ygyyy*yyygy.
.yyyyyyyyyyy.
.22222222222.`,
  // Crab
  `
.rr.........rr.
rr...w...w...rr
rr.r.?...?.r.rr
.rrr.r...r.rrr.
..r.rrrrrrr.r..
...rr*rrr*rr...
.rrrrr***rrrrr.
r..rrrrrrrrr..r
..r.r.....r.r..
.r..r.....r..r.`,
  // Cactus
  `
n: #a0622d
d: #1f8a3c
....g?g....
?...gdg....
gg..g*g...?
gg..gdg..gg
ggggg*g..gg
.gggg*ggggg
....gdgggg.
....gdg....
..#22222#..
...nnnnn...
...nnnnn...`,
  // Anchor
  `
n: #a0622d
.....ccc.....
.....c.c.....
.....c?c.....
..#nnn*nnn#..
.....c*c.....
.....c2c.....
.?...c2c...?.
ccc..c2c..ccc
.cc..c2c..cc.
.ccc.c*c.ccc.
..cccc*cccc..
....ccccc....`,
  // Butterfly
  `
n: #a0622d
i: #ff9ec4
....2...2....
ppp..2.2..ppp
p?pp..n..pp?p
pp*pp.n.pp*pp
.pp*ppnpp*pp.
...pppnppp...
..iiiiniiii..
.ii?i.n.i?ii.
.iii..n..iii.`,
  // Whale
  `
..cc.cc........
.c..?..c.......
....c.....bb.bb
..bbbbb....b?b.
.bbbbbbbb...b..
bb2bbb**bb.bb..
bbbbbbbb*bbbb..
...wwwbbbbbb...
.wwwwwwbbb.....`,
];

const FOURTH_TIER = [
  // Ghost
  `
....wwwww....
...wwwwwww...
..ww..w..ww..
..ww.?w.?ww..
2.wwwwwwwww.2
2wwww***wwww2
.wwww*.*wwww.
..wwww*wwww..
..wwwwwwwww..
..ww.www.ww..
..w...w...w..`,
  // Train
  `
....ww.www....
...w..........
..##.....rrrrr
..gg..?...ccg.
..gg..y...ccg.
.ggggggggg**g.
?ggygggyg**gg.
.rrrrrrrrrrrr.
rr.22..22..22.
r..22..22..22.`,
  // Cake
  `
n: #a0622d
i: #ff9ec4
...?..?..?...
...c..g..p...
...c..g..p...
..iiiiiiiii..
.iiiiiiiiiii.
.ininininini.
.nnnnnnnnnnn.
.www*****www.
.nnnnnnnnnnn.
2222222222222`,
  // Penguin
  `
...bbbbb...
..bbbbbbb..
..bw.b.wb..
..bw?o?wb..
..bwwowwb..
.bb2***2bb.
bbbww*wwbbb
b.bwwwwwb.b
..bwwwwwb..
..bbwwwbb..
..ooo.ooo..`,
  // Bomb
  `
t: #f0c48a
.........?.y
.......tt.*.
......t..t*?
....###..y..
...bbbbb....
..bwwbbbb...
.bwbbbbbb2..
.bwbb*bbb2..
.bbb***bb2..
.bbbbbbb22..
..bbbbb22...
...22222....`,
  // Helicopter
  `
.wwwww2#2wwwww...
.......2.........
....rrrrrr.....2.
..cccrrrrrr...2?2
.ccccr?r**rrrrrr.
.ccccrrrrr**rr...
..rrrrrrrrr......
...rrrrrrr.......
2...2...2........
.wwwwwwwwww......`,
  // Turtle
  `
n: #a0622d
d: #1f8a3c
.....ddddd.......
...dd?d*d?dd.....
..ddddd*ddddd.gg.
..d2d2*d*2d2dg.gg
.ddddddddddddgggg
gnnnnnnnnnnnnngg.
...gg.....gg.....
...ggg....ggg....`,
];

const FIFTH_TIER = [
  // Skull
  `
...wwwww...
.2wwwwwww2.
2wwww*wwww2
2w...*...w2
2w.?.w.?.w2
2w...w...w2
2wwww.wwww2
.2ww*.*ww2.
..wwwwwww..
..2.2.2.2..
..wwwwwww..`,
  // Castle
  `
n: #a0622d
.......nrr.....
.......n.......
2.2..2.2.2..2.2
www..wwwww..www
w?w..ww?ww..w?w
www..ww*ww..www
wwwwww*w*wwwwww
w*wwww...wwww*w
wwwww.....wwwww
#wwww.....wwww#`,
  // Robot
  `
......*......
......2......
...ccccccc...
..#c?ccc?c#..
...ccccccc...
...cc...cc...
.....222.....
222bbbbbbb222
2..bb***bb..2
r..bbbybbb..r
....2...2....
...33...33...`,
  // Owl
  `
n: #a0622d
d: #1f8a3c
t: #f0c48a
..n.......n..
..nnnnnnnnn..
..wwwnnnwww..
..w?wwnww?w..
..wwwwowwww..
..nnnnonnnn..
.2nnt*t*tnn2.
.22ntt*ttn22.
.22nt*t*tn22.
..2nntttnn2..
#dddodddoddd#`,
  // Octopus
  `
.....ppppp.....
....pp*p*pp....
...pppp*pppp...
...pwwpppwwp...
...pw?ppp?wp...
2..ppppppppp..2
p...ppp*ppp...p
.ppppppppppppp.
...pp.p.p.pp...
.ppp..p.p..ppp.
.p...pp.pp...p.
.2..2p...p2..2.`,
  // Burger
  `
n: #a0622d
t: #f0c48a
...ttttttt...
.ttt?ttt?ttt.
ttwttt?tttwtt
ttttttttttttt
ggggggggggggg
.rrr*****rrr.
yyyyyyyyyyyyy
nnnyynnnnynnn
.ttttttttttt.`,
  // Pumpkin
  `
d: #1f8a3c
......22.....
......2......
...ooodooo...
..ooooooooo..
.oo.ooooo.oo.
oo.?.ooo.?.oo
oo...o*o...oo
oooooo*oooooo
oo.oo*o*oo.oo
oo..o...o..oo
.oo.......oo.
..ooooooooo..`,
];

/** Quest's pictures as level text: one list a tier, from easy to hard. */
export const QUEST_PICTURES: readonly string[][] = [
  FIRST_TIER,
  SECOND_TIER,
  THIRD_TIER,
  FOURTH_TIER,
  FIFTH_TIER,
];
