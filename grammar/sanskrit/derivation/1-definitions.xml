<?xml version="1.0" encoding="UTF-8"?>
<!-- Sounds, affixes and cells. Rules are cited by their place in Pāṇini's Aṣṭādhyāyī.
     After a number, v marks a vārttika, g a rule inside the Dhātupāṭha, and k what the
     commentaries infer. -->
<cascade>
  <alphabet letters="a ā i ī u ū ṛ ṝ ḷ e ai o au ṃ ḥ k kh g gh ṅ c ch j jh ñ ṭ ṭh ḍ ḍh ṇ
                     t th d dh n p ph b bh m y r l v ś ṣ s h"/>
  <alphabet letters="~ ` '" c="nasality and the two marked accents of the Dhātupāṭha"/>

  <macro name="ik" value="i ī u ū ṛ ṝ ḷ"/>
  <macro name="ec" value="e ai o au"/>
  <macro name="ac" value="a ā @(ik) @(ec)"/>
  <macro name="hrasva" value="a i u ṛ ḷ"/>
  <macro name="yaṇ" value="y r l v"/>
  <macro name="ṅam" value="ṅ ñ ṇ n m"/>
  <macro name="jhaṣ" value="gh jh ḍh dh bh"/>
  <macro name="jaś" value="g j ḍ d b"/>
  <macro name="khay" value="k kh c ch ṭ ṭh t th p ph"/>
  <macro name="śar" value="ś ṣ s"/>
  <macro name="jhal" value="@(jhaṣ) @(jaś) @(khay) @(śar) h"/>
  <macro name="val" value="r l v @(ṅam) @(jhal)"/>
  <macro name="vaś" value="r l v @(ṅam) @(jhaṣ) @(jaś)"/>
  <macro name="yañ" value="@(yaṇ) @(ṅam) jh bh"/>
  <macro name="hal" value="y @(val)"/>
  <macro name="ku" value="k kh g gh ṅ"/>
  <macro name="cu" value="c ch j jh ñ"/>
  <macro name="pu" value="p ph b bh m"/>
  <macro name="one-vowel" value="[@(hal)]*[@(ac)][@(hal)]*"/>
  <macro name="kit" value="kit !akit" c="marked with k, unless a rule of 1.2.18-26 has denied it"/>
  <macro name="kṅit" value="kit|ṅit !akit"/>

  <mapping name="guṇa" from="i ī u ū ṛ ṝ ḷ" to="e e o o ar ar al" c="1.1.2, 1.1.51"/>
  <mapping name="vṛddhi" from="a i ī u ū ṛ ṝ e o" to="ā ai ai au au ār ār ai au" c="1.1.1"/>
  <mapping name="long" from="a i u ṛ" to="ā ī ū ṝ"/>
  <mapping name="short" from="ā ī ū ṝ" to="a i u ṛ"/>
  <mapping name="samprasāraṇa" from="y v r" to="i u ṛ" c="1.1.45"/>
  <mapping name="semivowel" from="i ī u ū ṛ ṝ" to="y y v v r r"/>
  <mapping name="ayādi" from="e o ai au" to="ay av āy āv"/>
  <mapping name="iyaṅ-uvaṅ" from="i ī u ū" to="iy iy uv uv"/>
  <mapping name="dental" from="ṣ ṭ ṭh ṇ" to="s t th n"/>
  <mapping name="retroflex" from="t th d dh n" to="ṭ ṭh ḍ ḍh ṇ"/>
  <mapping name="palatal" from="s t n k kh g gh h" to="ś c ñ c ch j jh jh"/>
  <mapping name="velar" from="c ch j jh ñ" to="k kh g gh ṅ"/>
  <mapping name="unaspirated" from="kh gh ch jh ṭh ḍh th dh ph bh" to="k g c j ṭ ḍ t d p b"/>
  <mapping name="voice" from="k c ṭ t p ś" to="g j ḍ d b j"/>
  <mapping name="devoice" from="g j ḍ d b" to="k c ṭ t p"/>
  <mapping name="nasal" from="k kh g gh c ch j jh ṭ ṭh ḍ ḍh t th d dh p ph b bh"
                        to="ṅ ṅ ṅ ṅ ñ ñ ñ ñ ṇ ṇ ṇ ṇ n n n n m m m m"/>
  <function name="jaś" mappings="unaspirated voice"/>
  <function name="car" mappings="unaspirated devoice"/>

  <!-- An affix's markers are attributes from the start: śap is a, with śit and pit. -->
  <morpheme name="ṇic" sounds="i" attributes="pratyaya ṇi ṇit"/>
  <morpheme name="ṇiṅ" sounds="i" attributes="pratyaya ṇi ṇit"/>
  <morpheme name="āya" sounds="āya" attributes="pratyaya"/>
  <morpheme name="laṭ" sounds="l" attributes="pratyaya la ṭit"/>
  <morpheme name="loṭ" sounds="l" attributes="pratyaya la ṭit"/>
  <morpheme name="liṭ" sounds="l" attributes="pratyaya"/>
  <morpheme name="laṅ" sounds="l" attributes="pratyaya la"/>
  <morpheme name="liṅ" sounds="l" attributes="pratyaya la"/>
  <morpheme name="śap" sounds="a" attributes="pratyaya śit pit"/>
  <morpheme name="śyan" sounds="ya" attributes="pratyaya śit"/>
  <morpheme name="śa" sounds="a" attributes="pratyaya śit"/>
  <morpheme name="abhyāsa"/>

  <morpheme name="tip" sounds="ti" attributes="tiṅ pit" morphid=".* a 3s"/>
  <morpheme name="tas" sounds="tas" attributes="tiṅ" morphid=".* a 3d"/>
  <morpheme name="jhi" sounds="jhi" attributes="tiṅ" morphid=".* a 3p"/>
  <morpheme name="sip" sounds="si" attributes="tiṅ pit" morphid=".* a 2s"/>
  <morpheme name="thas" sounds="thas" attributes="tiṅ" morphid=".* a 2d"/>
  <morpheme name="tha" sounds="tha" attributes="tiṅ" morphid=".* a 2p"/>
  <morpheme name="mip" sounds="mi" attributes="tiṅ uttama pit" morphid=".* a 1s"/>
  <morpheme name="vas" sounds="vas" attributes="tiṅ uttama" morphid=".* a 1d"/>
  <morpheme name="mas" sounds="mas" attributes="tiṅ uttama" morphid=".* a 1p"/>
  <morpheme name="ta" sounds="ta" attributes="tiṅ" morphid=".* m 3s"/>
  <morpheme name="ātām" sounds="ātām" attributes="tiṅ" morphid=".* m 3d"/>
  <morpheme name="jha" sounds="jha" attributes="tiṅ" morphid=".* m 3p"/>
  <morpheme name="thās" sounds="thās" attributes="tiṅ" morphid=".* m 2s"/>
  <morpheme name="āthām" sounds="āthām" attributes="tiṅ" morphid=".* m 2d"/>
  <morpheme name="dhvam" sounds="dhvam" attributes="tiṅ" morphid=".* m 2p"/>
  <morpheme name="iṭ" sounds="i" attributes="tiṅ uttama" morphid=".* m 1s"/>
  <morpheme name="vahi" sounds="vahi" attributes="tiṅ uttama" morphid=".* m 1d"/>
  <morpheme name="mahiṅ" sounds="mahi" attributes="tiṅ uttama" morphid=".* m 1p"/>
  <macro name="tiṅ" value="tip|tas|jhi|sip|thas|tha|mip|vas|mas|ta|ātām|jha|thās|āthām|dhvam|iṭ|vahi|mahiṅ"/>

  <morpheme name="kta" sounds="ta" attributes="pratyaya kṛt kit"/>
  <morpheme name="ktavatu" sounds="tavat" attributes="pratyaya kṛt kit"/>
  <morpheme name="ktvā" sounds="tvā" attributes="pratyaya kṛt kit"/>
  <morpheme name="tumun" sounds="tum" attributes="pratyaya kṛt"/>
  <morpheme name="tavya" sounds="tavya" attributes="pratyaya kṛt"/>
  <morpheme name="kvasu" sounds="vas" attributes="kṛt kit"/>
  <macro name="niṣṭhā" value="kta|ktavatu" c="1.1.26 ktaktavatū niṣṭhā"/>

  <macro name="thematic" value="1|4|6|10"/>
  <cells lexid="fin" vlexid="@(thematic)" features="VerbForm=Fin">
    <axis>
      <tag id="pre" features="Mood=Ind|Tense=Pres"/>
      <tag id="ipf" features="Mood=Ind|Tense=Past"/>
      <tag id="ipv" features="Mood=Imp|Tense=Pres"/>
      <tag id="opt" features="Mood=Opt|Tense=Pres"/>
    </axis>
    <axis>
      <tag id="a" features="Voice=Act"/>
      <tag id="m" features="Voice=Mid"/>
    </axis>
    <axis>
      <tag id="3s" features="Person=3|Number=Sing"/>
      <tag id="3d" features="Person=3|Number=Dual"/>
      <tag id="3p" features="Person=3|Number=Plur"/>
      <tag id="2s" features="Person=2|Number=Sing"/>
      <tag id="2d" features="Person=2|Number=Dual"/>
      <tag id="2p" features="Person=2|Number=Plur"/>
      <tag id="1s" features="Person=1|Number=Sing"/>
      <tag id="1d" features="Person=1|Number=Dual"/>
      <tag id="1p" features="Person=1|Number=Plur"/>
    </axis>
  </cells>
  <cells lexid="ppp" vlexid="@(thematic)" stem="ta" features="Tense=Past|VerbForm=Part|Voice=Pass"/>
  <cells lexid="pap" vlexid="@(thematic)" stem="tavat" features="Tense=Past|VerbForm=Part|Voice=Act"/>
  <cells lexid="gdv" vlexid="@(thematic)" stem="tavya" features="Tense=Fut|VerbForm=Part|Voice=Pass"/>
  <cells lexid="abs" vlexid="@(thematic)" features="VerbForm=Conv"/>
  <cells lexid="inf" vlexid="@(thematic)" features="VerbForm=Inf"/>
  <!-- The roots of 6.4.98, samples of the kinds that 7.2.67 names, and bhū, which is of none. -->
  <cells lexid="prp" root="gam|han|jan|khan|ghas|ad|pac|śak|pat|sad|yā|sthā|pā|bhū" stem="vas"
         features="Aspect=Perf|Tense=Past|VerbForm=Part|Voice=Act"/>
</cascade>
