<?xml version="1.0" encoding="UTF-8"?>
<!-- Sandhi inside the word. The rules of 8.2 to 8.4 keep Pāṇini's order (8.2.1). -->
<cascade>
  <rule c="6.1.90 āṭaś ca" on="āṭ" source="ā[@(ac)]" lcontext="#" target="%(vṛddhi $2)" example="aicchat">The augment ā and the next vowel become its vṛddhi.</rule>
  <rule c="6.1.78 eco 'yavāyāvaḥ" source="[@(ec)]" rcontext="#[@(ac)]" target="%(ayādi)" example="bhavati">Before a vowel, e, o, ai and au become ay, av, āy and āv.</rule>
  <repeat>
    <block>
      <try>
        <rule c="6.1.97 ato guṇe" source="a#[a e o]" target="$2" example="bhavanti">Inside a word, a is absorbed by a following a, e or o.</rule>
        <rule c="6.1.101 akaḥ savarṇe dīrghaḥ" source="[a ā]#[a ā]" target="ā" example="bhavāni"/>
        <rule c="6.1.88 vṛddhir eci" source="[a ā]#[@(ec)]" target="%(vṛddhi $2)" example="edhai">a and a diphthong become its vṛddhi.</rule>
      </try>
      <otherwise>
        <rule c="6.1.87 ād guṇaḥ" source="[a ā]#[@(ac)]" target="%(guṇa $2)" example="bhavet">a and the next vowel become its guṇa.</rule>
      </otherwise>
    </block>
  </repeat>

  <rule c="8.2.18 kṛpo ro laḥ" root="kḷp" on="mūla" source="r" target="l" example="kalpate">The r of kṛp becomes l.</rule>
  <rule c="8.2.18" root="kḷp" on="mūla" source="ṛ" target="ḷ" example="kḷpta"/>
  <rule c="8.2.21 aci vibhāṣā" root="gṝ" on="mūla" source="r" rcontext="#[@(ac)]" target="l" optional="yes" example="gilati">The r of gṝ may become l before a vowel.</rule>
  <rule c="8.2.23 saṃyogāntasya lopaḥ" source="[@(hal)]" lcontext="[@(hal)]" rcontext="#$" target="" example="abhavan">A word loses the last of its final consonants.</rule>
  <rule c="8.2.29 skoḥ saṃyogādyor ante ca" source="[s k]" lcontext="[@(ac)]" rcontext="[@(hal)]+#[@(jhal)]" target="" example="taṣṭa">s or k is lost at the start of a cluster before a stop.</rule>
  <block>
    <try>
      <rule c="8.2.36 vraścabhrasjasṛjamṛjayajarājabhrājacchaśāṃ ṣaḥ" root="bhrajj|sṛj|yaj|rāj|bhrāj" on="mūla" source="j" rcontext="#[@(jhal)]" target="ṣ" example="yaṣṭum">Before a stop, these roots and those in ch or ś end in ṣ.</rule>
      <rule c="8.2.36" root="vraśc" on="mūla" before="!kta !ktavatu" source="c" rcontext="#[@(jhal)]" target="ṣ" example="vraṣṭum"/>
      <rule c="8.2.36" on="mūla" source="t?ch|ś" rcontext="#[@(jhal)]" target="ṣ" example="dṛṣṭa"/>
    </try>
    <otherwise>
      <rule c="8.2.30 coḥ kuḥ" source="[@(cu)]" rcontext="#[@(jhal)]" target="%(velar)" example="mukta">A palatal becomes a velar before a stop.</rule>
    </otherwise>
  </block>
  <block>
    <try>
      <rule c="8.2.34 naho dhaḥ" root="nah" source="h" rcontext="#[@(jhal)]" target="dh" example="naddha">The h of nah becomes dh before a stop.</rule>
      <rule c="8.2.33 vā druhamuhaṣṇuhaṣṇihām" root="muh|snih" source="h" rcontext="#[@(jhal)]" target="gh" optional="yes" example="mugdha">Before a stop, the h of druh, muh and snih is either gh or ḍh.</rule>
      <rule c="8.2.33" root="druh" source="h" rcontext="#[@(jhal)]" target="ḍh" optional="yes" example="drūḍha"/>
      <rule c="8.2.32 dāder dhātor ghaḥ" source="h" lcontext="#d.*" rcontext="#[@(jhal)]" target="gh" example="dagdha">In a root that starts with d, h becomes gh before a stop.</rule>
    </try>
    <otherwise>
      <rule c="8.2.31 ho ḍhaḥ" source="h" rcontext="#[@(jhal)]" target="ḍh" example="rūḍha">h becomes ḍh before a stop.</rule>
    </otherwise>
  </block>
  <rule c="8.2.40 jhaṣas tathor dho 'dhaḥ" source="[t th]" lcontext="[@(jhaṣ)]#" target="dh" example="labdha">After a voiced aspirate, t and th become dh.</rule>

  <block c="The t of ta and tavat">
    <try>
      <rule c="8.2.57 na dhyākhyāpṝmūrchimadām" root="dhyai|mūrch|mad" on="@(niṣṭhā) !seṭ" example="matta">After dhyai, mūrch and mad, the t stays.</rule>
      <rule c="8.2.56 nudavidondatrāghrāhrībhyo 'nyatarasyām" root="nud|trai|ghrā" on="@(niṣṭhā)" optional="yes" example="trāta">After nud, trai and ghrā, the t may stay.</rule>
      <rule c="8.2.58 vitto bhogapratyayayoḥ" root="vid" vlexid="6" on="kta" optional="yes" example="vitta">vitta stands for wealth and for the well known.</rule>
      <rule c="8.2.51 śuṣaḥ kaḥ" root="śuṣ" on="@(niṣṭhā)" source="t" lcontext="#" target="k" example="śuṣka">After śuṣ, the t becomes k.</rule>
      <rule c="8.2.52 paco vaḥ" root="pac" on="@(niṣṭhā)" source="t" lcontext="#" target="v" example="pakva">After pac, the t becomes v.</rule>
    </try>
    <otherwise>
      <rule c="8.2.42 radābhyāṃ niṣṭhāto naḥ pūrvasya ca daḥ" on="@(niṣṭhā)" source="t" lcontext="[r d]#" target="n" example="tīrṇa">After r or d, the t of ta and tavat becomes n, and so does the d.</rule>
      <rule c="8.2.43 saṃyogāder āto dhātor yaṇvataḥ" on="@(niṣṭhā)" source="t" lcontext="#[@(hal)][@(yaṇ)]ā#" target="n" example="glāna">It becomes n after a root of a consonant, a semivowel and ā.</rule>
      <rule c="8.2.45 oditaś ca" on="@(niṣṭhā)" after="odit|svādi" source="t" lcontext="#" target="n" example="magna">It becomes n after a root that is marked, or counts as marked, with o.</rule>
      <rule c="8.2.46 kṣiyo dīrghāt" root="kṣi" on="@(niṣṭhā)" source="t" lcontext="ī#" target="n" example="kṣīṇa">It becomes n after kṣī.</rule>
      <rule c="8.2.48 añco 'napādāne" root="añc" on="@(niṣṭhā)" source="t" lcontext="#" target="n" optional="yes" example="akna">It becomes n after añc, unless a point of departure is meant.</rule>
      <rule c="8.2.49 divo 'vijigīṣāyām" root="div" on="@(niṣṭhā)" source="t" lcontext="#" target="n" optional="yes" example="dyūna">It becomes n after div, unless gambling is meant.</rule>
    </otherwise>
  </block>
  <rule c="8.2.42" before="@(niṣṭhā)" source="d" rcontext="#n" target="n" example="panna"/>
  <rule c="8.2.55 anupasargāt phullakṣībakṛśollāghāḥ" root="kṛś" on="kta" target="a" example="kṛśa">Without a prefix, the participle of kṛś is kṛśa.</rule>
  <rule c="8.2.65 mvoś ca" on="dhātu" source="m" rcontext="#[m v]" target="n" example="jaganvas">A root's m becomes n before m or v.</rule>
  <rule c="8.2.66 sasajuṣo ruḥ" on="tiṅ" source="s" rcontext="#$" target="r" example="bhavataḥ">A word's final s becomes r.</rule>
  <rule c="8.2.77 hali ca" on="mūla" source="[i u]" rcontext="[r v]#[@(hal)]" target="%(long)" example="dīvyati">i or u is long before a root's final r or v and a consonant.</rule>
  <rule c="8.2.78 upadhāyāṃ ca" on="mūla" source="[i u]" rcontext="r[@(hal)]#" target="%(long)" example="mūrchati">It is long too when the r is next to last in the root.</rule>

  <rule c="8.3.15 kharavasānayor visarjanīyaḥ" source="r" rcontext="#$" target="ḥ" example="bhavataḥ">A final r becomes visarga in pause.</rule>
  <rule c="8.3.24 naś cāpadāntasya jhali" source="[n m]" rcontext="#?[@(jhal)]" on="mūla" target="ṃ" example="śaṃsati">Inside a word, n and m become anusvāra before a stop, a sibilant or h.</rule>
  <rule c="8.3.60 śāsivasighasīnāṃ ca" root="vas|ghas" vlexid="1" on="mūla" source="s" lcontext="[u gh]" target="ṣ" example="uṣitvā">The s of vas and ghas becomes ṣ after u or a velar.</rule>

  <rule c="8.4.1 raṣābhyāṃ no ṇaḥ samānapade" source="n" lcontext="[r ṣ]#?" rcontext="#?[@(ac)]" target="ṇ" example="jīrṇa">After r or ṣ in the same word, n becomes ṇ.</rule>
  <rule c="8.4.2 aṭkupvāṅnumvyavāye 'pi" source="n" lcontext="[r ṣ ṛ ṝ][@(ac) h y v @(ku) @(pu) ṃ #]*" rcontext="#?[@(ac)]" target="ṇ" example="rakṣāṇi">It does so across vowels, h, y, v, velars, labials and anusvāra.</rule>
  <rule c="8.4.40 stoḥ ścunā ścuḥ" source="[s t]" rcontext="[c ch j]" target="%(palatal)" example="gacchati">s or a dental next to a palatal becomes a palatal.</rule>
  <rule c="8.4.40" source="n" lcontext="j" target="ñ" example="jajñivas"/>
  <rule c="8.4.41 ṣṭunā ṣṭuḥ" source="[t th d dh]" lcontext="[ṣ ṭ ṭh ḍ ḍh ṇ]#" target="%(retroflex)" example="tuṣṭa">A dental next to a retroflex becomes a retroflex.</rule>
  <!-- These three wait for 8.4.41, without which they would have nothing to apply to. -->
  <rule c="8.3.13 ḍho ḍhe lopaḥ" source="ḍh" rcontext="#ḍh" target="" add="ḍhalopa" example="gāḍha">ḍh is lost before ḍh.</rule>
  <rule c="6.3.112 sahivahor od avarṇasya" root="sah|vah" on="ḍhalopa" source="a" target="o" example="voḍhum">Then the a of sah and vah becomes o.</rule>
  <rule c="6.3.111 ḍhralope pūrvasya dīrgho 'ṇaḥ" on="ḍhalopa" source="[a i u]" rcontext="#" target="%(long)" example="mūḍha">Then the a, i or u before it is long.</rule>
  <rule c="8.4.53 jhalāṃ jaś jhaśi" source="[@(jhaṣ) @(khay) ś]" rcontext="#?[@(jhaṣ) @(jaś)]" target="%(jaś)" example="buddha">Before a voiced stop, a stop or sibilant is voiced and unaspirated.</rule>
  <rule c="8.4.54 abhyāse car ca" on="abhyāsa" source="[@(jhaṣ) kh ch ṭh th ph]" target="%(unaspirated)" example="babhūvas">The double has no aspirate.</rule>
  <rule c="8.4.55 khari ca" source="[@(jhaṣ) @(jaś) kh ch ṭh th ph]" rcontext="#?[@(khay) @(śar)]" target="%(car)" example="yukta">Before a voiceless sound, a stop is voiceless and unaspirated.</rule>
  <rule c="8.4.58 anusvārasya yayi parasavarṇaḥ" source="ṃ" rcontext="#?[@(jhaṣ) @(jaś) @(khay)]" target="%(nasal $R)" example="gantum">Before a stop, anusvāra becomes the nasal of its class.</rule>
  <rule c="8.4.65 jharo jhari savarṇe" source="t" lcontext="[@(hal)]" rcontext="#t" target="" optional="yes" example="skantum">Between a consonant and a like stop, a stop may be lost.</rule>
  <rule c="8.4.65" source="c" lcontext="[@(hal)]" rcontext="ch" target="" optional="yes" example="ārchat"/>
</cascade>
