<?xml version="1.0" encoding="UTF-8"?>
<!-- Sounds, affixes and cells. Rules are cited by their running number in Kaccāyana. -->
<cascade>
  <alphabet letters="a ā i ī u ū e o k kh g gh ṅ c ch j jh ñ ṭ ṭh ḍ ḍh ṇ t th d dh n
                     p ph b bh m y r l v s h ḷ ṃ" c="2"/>
  <macro name="sara" value="a ā i ī u ū e o" c="3"/>
  <macro name="vagga" value="k kh g gh ṅ c ch j jh ñ ṭ ṭh ḍ ḍh ṇ t th d dh n p ph b bh m" c="7"/>
  <macro name="byañjana" value="@(vagga) y r l v s h ḷ ṃ" c="6"/>

  <mapping name="vuddhi" from="a i ī u ū" to="ā e e o o" c="405"/>
  <mapping name="rassa" from="ā ī ū" to="a i u"/>
  <mapping name="cavagga" from="t th d dh n" to="c ch j jh ñ"/>
  <mapping name="unaspirated" from="kh gh ch jh ṭh ḍh th dh ph bh" to="k g c j ṭ ḍ t d p b"/>
  <mapping name="nasal" from="k kh g gh c ch j jh ṭ ṭh ḍ ḍh t th d dh p ph b bh"
                        to="ṅ ṅ ṅ ṅ ñ ñ ñ ñ ṇ ṇ ṇ ṇ n n n n m m m m"/>

  <morpheme name="a" sounds="a" attributes="vikaraṇa"/>
  <morpheme name="ya" sounds="ya" attributes="vikaraṇa"/>
  <morpheme name="ṇu" sounds="ṇu" attributes="vikaraṇa"/>
  <morpheme name="ṇā" sounds="ṇā" attributes="vikaraṇa"/>
  <morpheme name="uṇā" sounds="uṇā" attributes="vikaraṇa"/>
  <morpheme name="nā" sounds="nā" attributes="vikaraṇa"/>
  <morpheme name="ṇhā" sounds="ṇhā" attributes="vikaraṇa"/>
  <morpheme name="o" sounds="o" attributes="vikaraṇa"/>
  <morpheme name="ṇe" sounds="ṇe" attributes="vikaraṇa kārita"/>
  <morpheme name="ṇaya" sounds="ṇaya" attributes="vikaraṇa kārita"/>
  <morpheme name="abbhāsa"/>

  <morpheme name="ti" sounds="ti" attributes="vibhatti" morphid="pre a 3s"/>
  <morpheme name="anti" sounds="anti" attributes="vibhatti" morphid="pre a 3p"/>
  <morpheme name="si" sounds="si" attributes="vibhatti" morphid="pre a 2s"/>
  <morpheme name="tha" sounds="tha" attributes="vibhatti" morphid="(pre|ipv) a 2p"/>
  <morpheme name="mi" sounds="mi" attributes="vibhatti" morphid="(pre|ipv) a 1s"/>
  <morpheme name="ma" sounds="ma" attributes="vibhatti" morphid="(pre|ipv) a 1p"/>
  <morpheme name="te" sounds="te" attributes="vibhatti" morphid="pre m 3s"/>
  <morpheme name="ante" sounds="ante" attributes="vibhatti" morphid="pre m 3p"/>
  <morpheme name="se" sounds="se" attributes="vibhatti" morphid="pre m 2s"/>
  <morpheme name="vhe" sounds="vhe" attributes="vibhatti" morphid="pre m 2p"/>
  <morpheme name="e" sounds="e" attributes="vibhatti" morphid="pre m 1s"/>
  <morpheme name="mhe" sounds="mhe" attributes="vibhatti" morphid="pre m 1p"/>
  <macro name="vattamānā" value="ti|anti|si|tha|mi|ma|te|ante|se|vhe|e|mhe" c="423"/>

  <morpheme name="tu" sounds="tu" attributes="vibhatti" morphid="ipv a 3s"/>
  <morpheme name="antu" sounds="antu" attributes="vibhatti" morphid="ipv a 3p"/>
  <morpheme name="hi" sounds="hi" attributes="vibhatti" morphid="ipv a 2s"/>
  <morpheme name="taṃ" sounds="taṃ" attributes="vibhatti" morphid="ipv m 3s"/>
  <morpheme name="antaṃ" sounds="antaṃ" attributes="vibhatti" morphid="ipv m 3p"/>
  <morpheme name="ssu" sounds="ssu" attributes="vibhatti" morphid="ipv m 2s"/>
  <morpheme name="vho" sounds="vho" attributes="vibhatti" morphid="ipv m 2p"/>
  <morpheme name="āmase" sounds="āmase" attributes="vibhatti" morphid="ipv m 1p"/>
  <macro name="pañcamī" value="tu|antu|hi|tha|mi|ma|taṃ|antaṃ|ssu|vho|āmase" c="424"/>

  <morpheme name="eyya" sounds="eyya" attributes="vibhatti" morphid="opt a 3s"/>
  <morpheme name="eyyuṃ" sounds="eyyuṃ" attributes="vibhatti" morphid="opt a 3p"/>
  <morpheme name="eyyāsi" sounds="eyyāsi" attributes="vibhatti" morphid="opt a 2s"/>
  <morpheme name="eyyātha" sounds="eyyātha" attributes="vibhatti" morphid="opt a 2p"/>
  <morpheme name="eyyāmi" sounds="eyyāmi" attributes="vibhatti" morphid="opt a 1s"/>
  <morpheme name="eyyāma" sounds="eyyāma" attributes="vibhatti" morphid="opt a 1p"/>
  <morpheme name="etha" sounds="etha" attributes="vibhatti" morphid="opt m 3s"/>
  <morpheme name="eraṃ" sounds="eraṃ" attributes="vibhatti" morphid="opt m 3p"/>
  <morpheme name="etho" sounds="etho" attributes="vibhatti" morphid="opt m 2s"/>
  <morpheme name="eyyavho" sounds="eyyavho" attributes="vibhatti" morphid="opt m 2p"/>
  <morpheme name="eyyāmhe" sounds="eyyāmhe" attributes="vibhatti" morphid="opt m 1p"/>
  <macro name="sattamī" value="eyya|eyyuṃ|eyyāsi|eyyātha|eyyāmi|eyyāma|etha|eraṃ|etho|eyyavho|eyyāmhe" c="425"/>

  <morpheme name="ssati" sounds="ssati" attributes="vibhatti" morphid="fut a 3s"/>
  <morpheme name="ssanti" sounds="ssanti" attributes="vibhatti" morphid="fut a 3p"/>
  <morpheme name="ssasi" sounds="ssasi" attributes="vibhatti" morphid="fut a 2s"/>
  <morpheme name="ssatha" sounds="ssatha" attributes="vibhatti" morphid="fut a 2p"/>
  <morpheme name="ssāmi" sounds="ssāmi" attributes="vibhatti" morphid="fut a 1s"/>
  <morpheme name="ssāma" sounds="ssāma" attributes="vibhatti" morphid="fut a 1p"/>
  <morpheme name="ssate" sounds="ssate" attributes="vibhatti" morphid="fut m 3s"/>
  <morpheme name="ssante" sounds="ssante" attributes="vibhatti" morphid="fut m 3p"/>
  <morpheme name="ssase" sounds="ssase" attributes="vibhatti" morphid="fut m 2s"/>
  <morpheme name="ssavhe" sounds="ssavhe" attributes="vibhatti" morphid="fut m 2p"/>
  <morpheme name="ssaṃ" sounds="ssaṃ" attributes="vibhatti" morphid="fut m 1s"/>
  <morpheme name="ssāmhe" sounds="ssāmhe" attributes="vibhatti" morphid="fut m 1p"/>
  <macro name="bhavissantī" value="ssati|ssanti|ssasi|ssatha|ssāmi|ssāma|ssate|ssante|ssase|ssavhe|ssaṃ|ssāmhe" c="429"/>

  <morpheme name="si-nāma" sounds="si" attributes="vibhatti" morphid="(nom|voc) s"/>
  <morpheme name="yo" sounds="yo" attributes="vibhatti" morphid="(nom|voc|acc) p"/>
  <morpheme name="aṃ" sounds="aṃ" attributes="vibhatti" morphid="acc s"/>
  <morpheme name="nā-nāma" sounds="nā" attributes="vibhatti" morphid="ins s"/>
  <morpheme name="hi-nāma" sounds="hi" attributes="vibhatti" morphid="(ins|abl) p"/>
  <morpheme name="sa" sounds="sa" attributes="vibhatti" morphid="(dat|gen) s"/>
  <morpheme name="naṃ" sounds="naṃ" attributes="vibhatti" morphid="(dat|gen) p"/>
  <morpheme name="smā" sounds="smā" attributes="vibhatti" morphid="abl s"/>
  <morpheme name="smiṃ" sounds="smiṃ" attributes="vibhatti" morphid="loc s"/>
  <morpheme name="su" sounds="su" attributes="vibhatti" morphid="loc p"/>
  <macro name="case-endings" value="si-nāma|yo|aṃ|nā-nāma|hi-nāma|sa|naṃ|smā|smiṃ|su" c="55"/>

  <cells lexid="fin" vlexid="[1-8]" features="VerbForm=Fin">
    <axis>
      <tag id="pre" features="Mood=Ind|Tense=Pres"/>
      <tag id="ipv" features="Mood=Imp"/>
      <tag id="opt" features="Mood=Opt"/>
      <tag id="fut" features="Mood=Ind|Tense=Fut"/>
    </axis>
    <axis><tag id="a" features="Voice=Act"/></axis>
    <axis>
      <tag id="3s" features="Person=3|Number=Sing"/>
      <tag id="3p" features="Person=3|Number=Plur"/>
      <tag id="2s" features="Person=2|Number=Sing"/>
      <tag id="2p" features="Person=2|Number=Plur"/>
      <tag id="1s" features="Person=1|Number=Sing"/>
      <tag id="1p" features="Person=1|Number=Plur"/>
    </axis>
  </cells>
  <!-- The middle is for stems in -a. Its first singular imperative and optative are left out:
       the texts have those forms as present and as active. -->
  <cells lexid="fin" vlexid="1|2|3" features="VerbForm=Fin">
    <axis>
      <tag id="pre" features="Mood=Ind|Tense=Pres"/>
      <tag id="fut" features="Mood=Ind|Tense=Fut"/>
    </axis>
    <axis><tag id="m" features="Voice=Mid"/></axis>
    <axis>
      <tag id="3s" features="Person=3|Number=Sing"/>
      <tag id="3p" features="Person=3|Number=Plur"/>
      <tag id="2s" features="Person=2|Number=Sing"/>
      <tag id="2p" features="Person=2|Number=Plur"/>
      <tag id="1s" features="Person=1|Number=Sing"/>
      <tag id="1p" features="Person=1|Number=Plur"/>
    </axis>
  </cells>
  <cells lexid="fin" vlexid="1|2|3" features="VerbForm=Fin">
    <axis>
      <tag id="ipv" features="Mood=Imp"/>
      <tag id="opt" features="Mood=Opt"/>
    </axis>
    <axis><tag id="m" features="Voice=Mid"/></axis>
    <axis>
      <tag id="3s" features="Person=3|Number=Sing"/>
      <tag id="3p" features="Person=3|Number=Plur"/>
      <tag id="2s" features="Person=2|Number=Sing"/>
      <tag id="2p" features="Person=2|Number=Plur"/>
      <tag id="1p" features="Person=1|Number=Plur"/>
    </axis>
  </cells>
  <cells lexid="noun" vlexid="m" features="Gender=Masc">
    <axis>
      <tag id="nom" features="Case=Nom"/>
      <tag id="voc" features="Case=Voc"/>
      <tag id="acc" features="Case=Acc"/>
      <tag id="ins" features="Case=Ins"/>
      <tag id="dat" features="Case=Dat"/>
      <tag id="abl" features="Case=Abl"/>
      <tag id="gen" features="Case=Gen"/>
      <tag id="loc" features="Case=Loc"/>
    </axis>
    <axis><tag id="s" features="Number=Sing"/><tag id="p" features="Number=Plur"/></axis>
  </cells>
  <cells lexid="noun" vlexid="n" features="Gender=Neut">
    <axis>
      <tag id="nom" features="Case=Nom"/>
      <tag id="voc" features="Case=Voc"/>
      <tag id="acc" features="Case=Acc"/>
      <tag id="ins" features="Case=Ins"/>
      <tag id="dat" features="Case=Dat"/>
      <tag id="abl" features="Case=Abl"/>
      <tag id="gen" features="Case=Gen"/>
      <tag id="loc" features="Case=Loc"/>
    </axis>
    <axis><tag id="s" features="Number=Sing"/><tag id="p" features="Number=Plur"/></axis>
  </cells>
</cascade>
