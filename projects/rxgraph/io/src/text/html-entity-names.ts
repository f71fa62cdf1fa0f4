/**
 * All 2,125 named character references of the HTML standard. Each word lists the names of one character, after its
 * code points in hex. A word with no code is for the code point after that of the word before.
 */
export const HTML_ENTITY_NAMES = `
9=Tab NewLine 21=excl QUOT,quot num dollar percnt AMP,amp apos lpar rpar ast,midast plus comma 2e=period sol
3a=colon semi LT,lt equals GT,gt quest commat 5b=lbrack,lsqb bsol rbrack,rsqb Hat lowbar,UnderBar
DiacriticalGrave,grave 7b=lbrace,lcub verbar,vert,VerticalLine rbrace,rcub a0=nbsp,NonBreakingSpace iexcl
cent pound curren yen brvbar sect die,Dot,DoubleDot,uml COPY,copy ordf laquo not shy circledR,REG,reg
macr,strns deg PlusMinus,plusmn,pm sup2 sup3 acute,DiacriticalAcute micro para CenterDot,centerdot,middot
cedil,Cedilla sup1 ordm raquo frac14 frac12,half frac34 iquest Agrave Aacute Acirc Atilde Auml angst,Aring
AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml
times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil
egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml div,divide
oslash ugrave uacute ucirc uuml yacute thorn yuml Amacr amacr Abreve abreve Aogon aogon Cacute cacute Ccirc
ccirc Cdot cdot Ccaron ccaron Dcaron dcaron Dstrok dstrok Emacr emacr 116=Edot edot Eogon eogon Ecaron ecaron
Gcirc gcirc Gbreve gbreve Gdot gdot Gcedil 124=Hcirc hcirc Hstrok hstrok Itilde itilde Imacr imacr 12e=Iogon
iogon Idot imath,inodot IJlig ijlig Jcirc jcirc Kcedil kcedil kgreen Lacute lacute Lcedil lcedil Lcaron
lcaron Lmidot lmidot Lstrok lstrok Nacute nacute Ncedil ncedil Ncaron ncaron napos ENG eng Omacr omacr
150=Odblac odblac OElig oelig Racute racute Rcedil rcedil Rcaron rcaron Sacute sacute Scirc scirc Scedil
scedil Scaron scaron Tcedil tcedil Tcaron tcaron Tstrok tstrok Utilde utilde Umacr umacr Ubreve ubreve Uring
uring Udblac udblac Uogon uogon Wcirc wcirc Ycirc ycirc Yuml Zacute zacute Zdot zdot Zcaron zcaron 192=fnof
1b5=imped 1f5=gacute 237=jmath 2c6=circ caron,Hacek 2d8=Breve,breve DiacriticalDot,dot ring ogon
DiacriticalTilde,tilde dblac,DiacriticalDoubleAcute 311=DownBreve 391=Alpha Beta Gamma Delta Epsilon Zeta Eta
Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho 3a3=Sigma Tau Upsilon Phi Chi Psi ohm,Omega 3b1=alpha beta
gamma delta epsi,epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf,sigmav,varsigma
sigma tau upsi,upsilon phi chi psi omega 3d1=thetasym,thetav,vartheta Upsi,upsih 3d5=phiv,straightphi,varphi
piv,varpi 3dc=Gammad digamma,gammad 3f0=kappav,varkappa rhov,varrho 3f5=epsiv,straightepsilon,varepsilon
backepsilon,bepsi 401=IOcy DJcy GJcy Jukcy DScy Iukcy YIcy Jsercy LJcy NJcy TSHcy KJcy 40e=Ubrcy DZcy Acy Bcy
Vcy Gcy Dcy IEcy ZHcy Zcy Icy Jcy Kcy Lcy Mcy Ncy Ocy Pcy Rcy Scy Tcy Ucy Fcy KHcy TScy CHcy SHcy SHCHcy
HARDcy Ycy SOFTcy Ecy YUcy YAcy acy bcy vcy gcy dcy iecy zhcy zcy icy jcy kcy lcy mcy ncy ocy pcy rcy scy tcy
ucy fcy khcy tscy chcy shcy shchcy hardcy ycy softcy ecy yucy yacy 451=iocy djcy gjcy jukcy dscy iukcy yicy
jsercy ljcy njcy tshcy kjcy 45e=ubrcy dzcy 2002=ensp emsp emsp13 emsp14 2007=numsp puncsp thinsp,ThinSpace
hairsp,VeryThinSpace
NegativeMediumSpace,NegativeThickSpace,NegativeThinSpace,NegativeVeryThinSpace,ZeroWidthSpace zwnj zwj lrm
rlm dash,hyphen 2013=ndash mdash horbar Verbar,Vert 2018=lsquo,OpenCurlyQuote CloseCurlyQuote,rsquo,rsquor
lsquor,sbquo 201c=ldquo,OpenCurlyDoubleQuote CloseCurlyDoubleQuote,rdquo,rdquor bdquo,ldquor 2020=dagger
Dagger,ddagger bull,bullet 2025=nldr hellip,mldr 2030=permil pertenk prime Prime tprime backprime,bprime
2039=lsaquo rsaquo 203e=oline,OverBar 2041=caret 2043=hybull frasl 204f=bsemi 2057=qprime 205f=MediumSpace
NoBreak af,ApplyFunction InvisibleTimes,it ic,InvisibleComma 20ac=euro 20db=tdot,TripleDot DotDot
2102=complexes,Copf 2105=incare 210a=gscr hamilt,HilbertSpace,Hscr Hfr,Poincareplane Hopf,quaternions planckh
hbar,hslash,planck,plankv imagline,Iscr Ifr,Im,image,imagpart lagran,Laplacetrf,Lscr ell 2115=naturals,Nopf
numero copysr weierp,wp Popf,primes Qopf,rationals realine,Rscr Re,real,realpart,Rfr reals,Ropf rx
2122=TRADE,trade 2124=integers,Zopf 2127=mho zeetrf,Zfr iiota 212c=bernou,Bernoullis,Bscr Cayleys,Cfr
212f=escr Escr,expectation Fouriertrf,Fscr 2133=Mellintrf,Mscr,phmmat order,orderof,oscr alefsym,aleph beth
gimel daleth 2145=CapitalDifferentialD,DD dd,DifferentialD ee,ExponentialE,exponentiale ii,ImaginaryI
2153=frac13 frac23 frac15 frac25 frac35 frac45 frac16 frac56 frac18 frac38 frac58 frac78
2190=larr,LeftArrow,leftarrow,ShortLeftArrow,slarr ShortUpArrow,uarr,UpArrow,uparrow
rarr,RightArrow,rightarrow,ShortRightArrow,srarr darr,DownArrow,downarrow,ShortDownArrow
harr,LeftRightArrow,leftrightarrow UpDownArrow,updownarrow,varr nwarr,nwarrow,UpperLeftArrow
nearr,nearrow,UpperRightArrow LowerRightArrow,searr,searrow LowerLeftArrow,swarr,swarrow nlarr,nleftarrow
nrarr,nrightarrow 219d=rarrw,rightsquigarrow Larr,twoheadleftarrow Uarr Rarr,twoheadrightarrow Darr
larrtl,leftarrowtail rarrtl,rightarrowtail LeftTeeArrow,mapstoleft mapstoup,UpTeeArrow
map,mapsto,RightTeeArrow DownTeeArrow,mapstodown 21a9=hookleftarrow,larrhk hookrightarrow,rarrhk
larrlp,looparrowleft looparrowright,rarrlp harrw,leftrightsquigarrow nharr,nleftrightarrow 21b0=Lsh,lsh
Rsh,rsh ldsh rdsh 21b5=crarr cularr,curvearrowleft curarr,curvearrowright 21ba=circlearrowleft,olarr
circlearrowright,orarr leftharpoonup,LeftVector,lharu DownLeftVector,leftharpoondown,lhard
RightUpVector,uharr,upharpoonright LeftUpVector,uharl,upharpoonleft rharu,rightharpoonup,RightVector
DownRightVector,rhard,rightharpoondown dharr,downharpoonright,RightDownVector
dharl,downharpoonleft,LeftDownVector RightArrowLeftArrow,rightleftarrows,rlarr udarr,UpArrowDownArrow
LeftArrowRightArrow,leftrightarrows,lrarr leftleftarrows,llarr upuparrows,uuarr rightrightarrows,rrarr
ddarr,downdownarrows leftrightharpoons,lrhar,ReverseEquilibrium Equilibrium,rightleftharpoons,rlhar
nlArr,nLeftarrow nhArr,nLeftrightarrow nrArr,nRightarrow DoubleLeftArrow,lArr,Leftarrow
DoubleUpArrow,uArr,Uparrow DoubleRightArrow,Implies,rArr,Rightarrow dArr,DoubleDownArrow,Downarrow
DoubleLeftRightArrow,hArr,iff,Leftrightarrow DoubleUpDownArrow,Updownarrow,vArr nwArr neArr seArr swArr
lAarr,Lleftarrow rAarr,Rrightarrow 21dd=zigrarr 21e4=larrb,LeftArrowBar rarrb,RightArrowBar
21f5=DownArrowUpArrow,duarr 21fd=loarr roarr hoarr ForAll,forall comp,complement part,PartialD exist,Exists
nexist,nexists,NotExists empty,emptyset,emptyv,varnothing 2207=Del,nabla Element,in,isin,isinv
NotElement,notin,notinva 220b=ni,niv,ReverseElement,SuchThat notni,notniva,NotReverseElement
220f=prod,Product coprod,Coproduct Sum,sum minus MinusPlus,mnplus,mp dotplus,plusdo
2216=Backslash,setminus,setmn,smallsetminus,ssetmn lowast compfn,SmallCircle 221a=radic,Sqrt
221d=prop,Proportional,propto,varpropto,vprop infin angrt ang,angle angmsd,measuredangle angsph
mid,shortmid,smid,VerticalBar nmid,NotVerticalBar,nshortmid,nsmid
DoubleVerticalBar,par,parallel,shortparallel,spar NotDoubleVerticalBar,npar,nparallel,nshortparallel,nspar
and,wedge or,vee cap cup int,Integral Int iiint,tint conint,ContourIntegral,oint Conint,DoubleContourIntegral
Cconint cwint ClockwiseContourIntegral,cwconint awconint,CounterClockwiseContourIntegral
there4,Therefore,therefore becaus,Because,because ratio Colon,Proportion dotminus,minusd 223a=mDDot homtht
sim,thicksim,thksim,Tilde backsim,bsim ac,mstpos acd VerticalTilde,wr,wreath NotTilde,nsim
eqsim,EqualTilde,esim sime,simeq,TildeEqual NotTildeEqual,nsime,nsimeq cong,TildeFullEqual simne
ncong,NotTildeFullEqual ap,approx,asymp,thickapprox,thkap,TildeTilde nap,napprox,NotTildeTilde ape,approxeq
apid backcong,bcong asympeq,CupCap bump,Bumpeq,HumpDownHump bumpe,bumpeq,HumpEqual doteq,DotEqual,esdot
doteqdot,eDot efDot,fallingdotseq erDot,risingdotseq Assign,colone,coloneq ecolon,eqcolon ecir,eqcirc
circeq,cire 2259=wedgeq veeeq 225c=triangleq,trie 225f=equest,questeq ne,NotEqual Congruent,equiv
nequiv,NotCongruent 2264=le,leq ge,geq,GreaterEqual lE,leqq,LessFullEqual gE,geqq,GreaterFullEqual lnE,lneqq
gnE,gneqq ll,Lt,NestedLessLess gg,Gt,NestedGreaterGreater between,twixt NotCupCap nless,nlt,NotLess
ngt,ngtr,NotGreater nle,nleq,NotLessEqual nge,ngeq,NotGreaterEqual lesssim,LessTilde,lsim
GreaterTilde,gsim,gtrsim nlsim,NotLessTilde ngsim,NotGreaterTilde LessGreater,lessgtr,lg
gl,GreaterLess,gtrless NotLessGreater,ntlg NotGreaterLess,ntgl pr,prec,Precedes sc,succ,Succeeds
prcue,preccurlyeq,PrecedesSlantEqual sccue,succcurlyeq,SucceedsSlantEqual PrecedesTilde,precsim,prsim
scsim,SucceedsTilde,succsim NotPrecedes,npr,nprec NotSucceeds,nsc,nsucc sub,subset sup,Superset,supset nsub
nsup sube,subseteq,SubsetEqual supe,SupersetEqual,supseteq NotSubsetEqual,nsube,nsubseteq
NotSupersetEqual,nsupe,nsupseteq subne,subsetneq supne,supsetneq 228d=cupdot UnionPlus,uplus
sqsub,sqsubset,SquareSubset sqsup,sqsupset,SquareSuperset sqsube,sqsubseteq,SquareSubsetEqual
sqsupe,sqsupseteq,SquareSupersetEqual sqcap,SquareIntersection sqcup,SquareUnion CirclePlus,oplus
CircleMinus,ominus CircleTimes,otimes osol CircleDot,odot circledcirc,ocir circledast,oast
229d=circleddash,odash boxplus,plusb boxminus,minusb boxtimes,timesb dotsquare,sdotb RightTee,vdash
dashv,LeftTee DownTee,top bot,bottom,perp,UpTee 22a7=models DoubleRightTee,vDash Vdash Vvdash VDash nvdash
nvDash nVdash nVDash prurel 22b2=LeftTriangle,vartriangleleft,vltri RightTriangle,vartriangleright,vrtri
LeftTriangleEqual,ltrie,trianglelefteq RightTriangleEqual,rtrie,trianglerighteq origof imof multimap,mumap
hercon intcal,intercal veebar 22bd=barvee angrtvb lrtri bigwedge,Wedge,xwedge bigvee,Vee,xvee
bigcap,Intersection,xcap bigcup,Union,xcup diam,Diamond,diamond sdot sstarf,Star divideontimes,divonx bowtie
ltimes rtimes leftthreetimes,lthree rightthreetimes,rthree backsimeq,bsime curlyvee,cuvee curlywedge,cuwed
Sub,Subset Sup,Supset Cap Cup fork,pitchfork epar lessdot,ltdot gtdot,gtrdot Ll Gg,ggg
leg,lesseqgtr,LessEqualGreater gel,GreaterEqualLess,gtreqless 22de=cuepr,curlyeqprec cuesc,curlyeqsucc
NotPrecedesSlantEqual,nprcue NotSucceedsSlantEqual,nsccue NotSquareSubsetEqual,nsqsube
NotSquareSupersetEqual,nsqsupe 22e6=lnsim gnsim precnsim,prnsim scnsim,succnsim
nltri,NotLeftTriangle,ntriangleleft NotRightTriangle,nrtri,ntriangleright
nltrie,NotLeftTriangleEqual,ntrianglelefteq NotRightTriangleEqual,nrtrie,ntrianglerighteq vellip ctdot utdot
dtdot disin isinsv isins isindot notinvc notinvb 22f9=isinE nisd xnis nis notnivc notnivb
2305=barwed,barwedge Barwed,doublebarwedge 2308=lceil,LeftCeiling rceil,RightCeiling LeftFloor,lfloor
rfloor,RightFloor drcrop dlcrop urcrop ulcrop bnot 2312=profline profsurf 2315=telrec target
231c=ulcorn,ulcorner urcorn,urcorner dlcorn,llcorner drcorn,lrcorner 2322=frown,sfrown smile,ssmile
232d=cylcty profalar 2336=topbot 233d=ovbar 233f=solbar 237c=angzarr 23b0=lmoust,lmoustache rmoust,rmoustache
23b4=OverBracket,tbrk bbrk,UnderBracket bbrktbrk 23dc=OverParenthesis UnderParenthesis OverBrace UnderBrace
23e2=trpezium 23e7=elinters 2423=blank 24c8=circledS,oS 2500=boxh,HorizontalLine 2502=boxv 250c=boxdr
2510=boxdl 2514=boxur 2518=boxul 251c=boxvr 2524=boxvl 252c=boxhd 2534=boxhu 253c=boxvh 2550=boxH boxV boxdR
boxDr boxDR boxdL boxDl boxDL boxuR boxUr boxUR boxuL boxUl boxUL boxvR boxVr boxVR boxvL boxVl boxVL boxHd
boxhD boxHD boxHu boxhU boxHU boxvH boxVh boxVH 2580=uhblk 2584=lhblk 2588=block 2591=blk14 blk12 blk34
25a1=squ,Square,square 25aa=blacksquare,FilledVerySmallSquare,squarf,squf EmptyVerySmallSquare 25ad=rect
marker 25b1=fltns 25b3=bigtriangleup,xutri blacktriangle,utrif triangle,utri 25b8=blacktriangleright,rtrif
rtri,triangleright 25bd=bigtriangledown,xdtri blacktriangledown,dtrif dtri,triangledown
25c2=blacktriangleleft,ltrif ltri,triangleleft 25ca=loz,lozenge cir 25ec=tridot 25ef=bigcirc,xcirc 25f8=ultri
urtri lltri EmptySmallSquare FilledSmallSquare 2605=bigstar,starf star 260e=phone 2640=female 2642=male
2660=spades,spadesuit 2663=clubs,clubsuit 2665=hearts,heartsuit diamondsuit,diams 266a=sung 266d=flat
natur,natural sharp 2713=check,checkmark 2717=cross 2720=malt,maltese 2736=sext 2758=VerticalSeparator
2772=lbbrk rbbrk 27c8=bsolhsub suphsol 27e6=LeftDoubleBracket,lobrk RightDoubleBracket,robrk
lang,langle,LeftAngleBracket rang,rangle,RightAngleBracket Lang Rang loang roang
27f5=LongLeftArrow,longleftarrow,xlarr LongRightArrow,longrightarrow,xrarr
LongLeftRightArrow,longleftrightarrow,xharr DoubleLongLeftArrow,Longleftarrow,xlArr
DoubleLongRightArrow,Longrightarrow,xrArr DoubleLongLeftRightArrow,Longleftrightarrow,xhArr
27fc=longmapsto,xmap 27ff=dzigrarr 2902=nvlArr nvrArr nvHarr Map 290c=lbarr bkarow,rbarr lBarr dbkarow,rBarr
drbkarow,RBarr DDotrahd UpArrowBar DownArrowBar 2916=Rarrtl 2919=latail ratail lAtail rAtail larrfs rarrfs
larrbfs rarrbfs 2923=nwarhk nearhk hksearow,searhk hkswarow,swarhk nwnear nesear,toea seswar,tosa swnwar
2933=rarrc 2935=cudarrr ldca rdca cudarrl larrpl 293c=curarrm cularrp 2945=rarrpl 2948=harrcir Uarrocir
lurdshar ldrushar 294e=LeftRightVector RightUpDownVector DownLeftRightVector LeftUpDownVector LeftVectorBar
RightVectorBar RightUpVectorBar RightDownVectorBar DownLeftVectorBar DownRightVectorBar LeftUpVectorBar
LeftDownVectorBar LeftTeeVector RightTeeVector RightUpTeeVector RightDownTeeVector DownLeftTeeVector
DownRightTeeVector LeftUpTeeVector LeftDownTeeVector lHar uHar rHar dHar luruhar ldrdhar ruluhar rdldhar
lharul llhard rharul lrhard udhar,UpEquilibrium duhar,ReverseUpEquilibrium RoundImplies erarr simrarr larrsim
rarrsim rarrap ltlarr 2978=gtrarr subrarr 297b=suplarr lfisht rfisht ufisht dfisht 2985=lopar ropar
298b=lbrke rbrke lbrkslu rbrksld lbrksld rbrkslu langd rangd lparlt rpargt gtlPar ltrPar 299a=vzigzag
299c=vangrt angrtvbd 29a4=ange range dwangle uwangle angmsdaa angmsdab angmsdac angmsdad angmsdae angmsdaf
angmsdag angmsdah bemptyv demptyv cemptyv raemptyv laemptyv ohbar omid opar 29b9=operp 29bb=olcross odsold
29be=olcir ofcir olt ogt cirscir cirE solb bsolb 29c9=boxbox 29cd=trisb rtriltri LeftTriangleBar
RightTriangleBar 29dc=iinfin infintie nvinfin 29e3=eparsl smeparsl eqvparsl 29eb=blacklozenge,lozf
29f4=RuleDelayed 29f6=dsol 2a00=bigodot,xodot bigoplus,xoplus bigotimes,xotime 2a04=biguplus,xuplus
2a06=bigsqcup,xsqcup 2a0c=iiiint,qint fpartint 2a10=cirfnint awint rppolint scpolint npolint pointint quatint
intlarhk 2a22=pluscir plusacir simplus plusdu plussim plustwo 2a29=mcomma minusdu 2a2d=loplus roplus Cross
timesd timesbar 2a33=smashp lotimes rotimes otimesas Otimes odiv triplus triminus tritime intprod,iprod
2a3f=amalg capdot 2a42=ncup ncap capand cupor cupcap capcup cupbrcap capbrcup cupcup capcap ccups ccaps
2a50=ccupssm 2a53=And Or andand oror orslope andslope 2a5a=andv orv andd ord 2a5f=wedbar 2a66=sdote
2a6a=simdot 2a6d=congdot easter apacir apE eplus pluse Esim Colone Equal 2a77=ddotseq,eDDot equivDD ltcir
gtcir ltquest gtquest leqslant,les,LessSlantEqual geqslant,ges,GreaterSlantEqual lesdot gesdot lesdoto
gesdoto lesdotor gesdotol lap,lessapprox gap,gtrapprox lne,lneq gne,gneq lnap,lnapprox gnap,gnapprox
lEg,lesseqqgtr gEl,gtreqqless lsime gsime lsimg gsiml lgE glE lesges gesles els,eqslantless egs,eqslantgtr
elsdot egsdot el eg 2a9d=siml simg simlE simgE LessLess GreaterGreater 2aa4=glj gla ltcc gtcc lescc gescc smt
lat smte late bumpE pre,PrecedesEqual,preceq sce,SucceedsEqual,succeq 2ab3=prE scE precneqq,prnE
scnE,succneqq prap,precapprox scap,succapprox precnapprox,prnap scnap,succnapprox Pr Sc subdot supdot subplus
supplus submult supmult subedot supedot subE,subseteqq supE,supseteqq subsim supsim 2acb=subnE,subsetneqq
supnE,supsetneqq 2acf=csub csup csube csupe subsup supsub subsub supsup suphsub supdsub forkv topfork mlcp
2ae4=Dashv,DoubleLeftTee 2ae6=Vdashl Barv vBar vBarv 2aeb=Vbar Not bNot rnmid cirmid midcir topcir nhpar
parsim 2afd=parsl fb00=fflig filig fllig ffilig ffllig 1d49c=Ascr 1d49e=Cscr Dscr 1d4a2=Gscr 1d4a5=Jscr Kscr
1d4a9=Nscr Oscr Pscr Qscr 1d4ae=Sscr Tscr Uscr Vscr Wscr Xscr Yscr Zscr ascr bscr cscr dscr 1d4bb=fscr
1d4bd=hscr iscr jscr kscr lscr mscr nscr 1d4c5=pscr qscr rscr sscr tscr uscr vscr wscr xscr yscr zscr
1d504=Afr Bfr 1d507=Dfr Efr Ffr Gfr 1d50d=Jfr Kfr Lfr Mfr Nfr Ofr Pfr Qfr 1d516=Sfr Tfr Ufr Vfr Wfr Xfr Yfr
1d51e=afr bfr cfr dfr efr ffr gfr hfr ifr jfr kfr lfr mfr nfr ofr pfr qfr rfr sfr tfr ufr vfr wfr xfr yfr zfr
Aopf Bopf 1d53b=Dopf Eopf Fopf Gopf 1d540=Iopf Jopf Kopf Lopf Mopf 1d546=Oopf 1d54a=Sopf Topf Uopf Vopf Wopf
Xopf Yopf 1d552=aopf bopf copf dopf eopf fopf gopf hopf iopf jopf kopf lopf mopf nopf oopf popf qopf ropf
sopf topf uopf vopf wopf xopf yopf zopf 3c+20d2=nvlt 3d+20e5=bne 3e+20d2=nvgt 66+6a=fjlig
205f+200a=ThickSpace 219d+338=nrarrw 2202+338=npart 2220+20d2=nang 2229+fe00=caps 222a+fe00=cups
223c+20d2=nvsim 223d+331=race 223e+333=acE 2242+338=nesim,NotEqualTilde 224b+338=napid 224d+20d2=nvap
224e+338=nbump,NotHumpDownHump 224f+338=nbumpe,NotHumpEqual 2250+338=nedot 2261+20e5=bnequiv 2264+20d2=nvle
2265+20d2=nvge 2266+338=nlE,nleqq 2267+338=ngE,ngeqq,NotGreaterFullEqual 2268+fe00=lvertneqq,lvnE
2269+fe00=gvertneqq,gvnE 226a+338=nLtv,NotLessLess 226a+20d2=nLt 226b+338=nGtv,NotGreaterGreater
226b+20d2=nGt 227f+338=NotSucceedsTilde 2282+20d2=NotSubset,nsubset,vnsub 2283+20d2=NotSuperset,nsupset,vnsup
228a+fe00=varsubsetneq,vsubne 228b+fe00=varsupsetneq,vsupne 228f+338=NotSquareSubset
2290+338=NotSquareSuperset 2293+fe00=sqcaps 2294+fe00=sqcups 22b4+20d2=nvltrie 22b5+20d2=nvrtrie 22d8+338=nLl
22d9+338=nGg 22da+fe00=lesg 22db+fe00=gesl 22f5+338=notindot 22f9+338=notinE 2933+338=nrarrc
29cf+338=NotLeftTriangleBar 29d0+338=NotRightTriangleBar 2a6d+338=ncongdot 2a70+338=napE
2a7d+338=nleqslant,nles,NotLessSlantEqual 2a7e+338=ngeqslant,nges,NotGreaterSlantEqual
2aa1+338=NotNestedLessLess 2aa2+338=NotNestedGreaterGreater 2aac+fe00=smtes 2aad+fe00=lates
2aaf+338=NotPrecedesEqual,npre,npreceq 2ab0+338=NotSucceedsEqual,nsce,nsucceq 2ac5+338=nsubE,nsubseteqq
2ac6+338=nsupE,nsupseteqq 2acb+fe00=varsubsetneqq,vsubnE 2acc+fe00=varsupsetneqq,vsupnE 2afd+20e5=nparsl
`;
