<?xml version="1.0" encoding="UTF-8"?>
<!-- Changes to the stem. -->
<cascade>
  <!-- Roots that have another shape in the present system. -->
  <rule c="7.3.77 iṣugamiyamāṃ chaḥ" root="iṣ|gam|yam" vlexid="1|6" on="mūla" before="śit" source="." rcontext="#" target="ch" example="gacchati">In the present system, iṣ, gam and yam end in ch.</rule>
  <rule c="7.3.78 pāghrādhmāsthāmnādāṇdṛśyartisartiśadasadāṃ…" root="pā" on="mūla" before="śit" target="piba" example="pibati">In the present system, this root has a substitute.</rule>
  <rule c="7.3.78" root="ghrā" on="mūla" before="śit" target="jighra" example="jighrati"/>
  <rule c="7.3.78" root="dhmā" on="mūla" before="śit" target="dhama" example="dhamati"/>
  <rule c="7.3.78" root="sthā" on="mūla" before="śit" target="tiṣṭha" example="tiṣṭhati"/>
  <rule c="7.3.78" root="mnā" on="mūla" before="śit" target="mana" example="manati"/>
  <rule c="7.3.78" root="dā" on="mūla" before="śit" target="yaccha" example="yacchati"/>
  <rule c="7.3.78" root="dṛś" on="mūla" before="śit" target="paśya" example="paśyati"/>
  <rule c="7.3.78" root="ṛ" on="mūla" before="śit" target="ṛccha" example="ṛcchati"/>
  <rule c="7.3.78" root="sad" on="mūla" before="śit" target="sīda" example="sīdati"/>
  <rule c="7.3.78" root="sṛ" on="mūla" before="śit" target="dhau" optional="yes" example="dhāvati">In the sense of running fast, sṛ becomes dhau.</rule>
  <rule c="7.3.79 jñājanor jā" root="jan" on="mūla" before="śit" target="jā" example="jāyate">In the present system, jan becomes jā.</rule>
  <rule c="7.3.75 ṣṭhivuklamucamāṃ śiti" root="ṣṭhiv|klam" on="mūla" before="śit" source="[a i]" target="%(long)" example="klāmati">In the present system, ṣṭhiv and klam have a long vowel.</rule>
  <rule c="7.3.74 śamām aṣṭānāṃ dīrghaḥ śyani" root="śam|tam|dam|śram|bhram|kṣam|mad" vlexid="4" before="śyan" source="a" target="ā" example="śāmyati">Before śyan, the roots from śam to mad have a long vowel.</rule>
  <rule c="7.3.76 kramaḥ parasmaipadeṣu" root="kram" on="mūla" with="parasmaipada" source="a" target="ā" example="krāmati">In the active, kram has a long vowel.</rule>
  <rule c="7.3.71 otaḥ śyani" before="śyan" source="o" rcontext="#" target="" example="syati">A root loses its o before śyan.</rule>
  <rule c="6.1.73 che ca" on="mūla" source="" lcontext="[@(hrasva)]" rcontext="ch" target="t" example="icchati"/>
  <rule c="6.1.51 vibhāṣā līyateḥ" root="lī" on="mūla" before="tumun|tavya" source="ī" target="ā" optional="yes" example="lātum">lī may end in ā where it would take guṇa.</rule>
  <rule c="6.1.45 ād eca upadeśe 'śiti" on="mūla" before="kṛt" source="[@(ec)]" rcontext="#" target="ā" example="dhyāta">Outside the present system, a root's final diphthong becomes ā.</rule>

  <!-- A semivowel becomes a vowel. -->
  <rule c="6.1.15 vacisvapiyajādīnāṃ kiti" root="yaj|vap|vah|vas|ve|hve|vad" vlexid="1" on="mūla" before="@(kit)" source="[y v]" target="%(samprasāraṇa)" add="samprasāraṇa" example="iṣṭa">Before the marker k, the semivowel of the roots from yaj onwards becomes a vowel.</rule>
  <rule c="6.1.16 grahijyāvayivyadhi…ṅiti ca" root="vyadh|vraśc|prach|bhrajj" on="mūla" before="@(kṅit)" source="[y r]" target="%(samprasāraṇa)" add="samprasāraṇa" example="vidhyati">Before the marker k or ṅ, the semivowel of these roots becomes a vowel.</rule>
  <rule c="6.1.108 samprasāraṇāc ca" on="samprasāraṇa" source="[i u ṛ][a ā]" target="$1">That vowel absorbs the next.</rule>
  <rule c="6.4.2 halaḥ" on="samprasāraṇa" source="[i u]" lcontext="[@(hal)]" rcontext="#" target="%(long)" example="hūta">After a consonant and at the end of the stem, it is long.</rule>

  <!-- The perfect. As in Scharf's cascade, doubling comes before the loss of a vowel. -->
  <rule c="6.1.8 liṭi dhātor anabhyāsasya" on="mūla" before="liṭ" prepend="abhyāsa" target="$0">Before liṭ, the root is doubled.</rule>
  <rule c="6.4.98 gamahanajanakhanaghasāṃ lopaḥ kṅity anaṅi" root="gam|han|jan|khan|ghas" before="liṭ @(kṅit)" source="a" rcontext=".#[@(ac)]" target="" example="jagmivas">These five roots lose their a before a vowel of an affix marked with k or ṅ.</rule>
  <rule c="6.4.64 āto lopa iṭi ca" before="seṭ liṭ" source="ā" rcontext="#" target="" example="papivas">A stem loses its ā before iṭ.</rule>
  <rule c="7.3.55 abhyāsāc ca" root="han" after="abhyāsa" source="h" target="gh" example="jaghnivas">After its double, the h of han becomes gh.</rule>
  <block>
    <try>
      <rule c="7.4.61 śarpūrvāḥ khayaḥ" on="abhyāsa" source="[@(śar)]" lcontext="#" rcontext="[@(khay)]" target="" example="tasthivas">Of a sibilant and a voiceless stop, the double keeps the stop.</rule>
    </try>
    <otherwise>
      <rule c="7.4.60 halādiḥ śeṣaḥ" on="abhyāsa" source="[@(hal)]+" lcontext="[^#]" target="">The double keeps no consonant but its first sound.</rule>
    </otherwise>
  </block>
  <rule c="7.4.59 hrasvaḥ" on="abhyāsa" source="[ā ī ū ṝ]" target="%(short)" example="yayivas">The vowel of the double is short.</rule>
  <rule c="7.4.62 kuhoś cuḥ" on="abhyāsa" source="[k kh g gh h]" target="%(palatal)" example="jagmivas">In the double, a velar or h becomes a palatal.</rule>
  <rule c="7.4.70 ata ādeḥ" on="abhyāsa" source="a" lcontext="#" target="ā" example="ādivas">An a that starts the double is long.</rule>
  <rule c="7.4.73 bhavater aḥ" root="bhū" on="abhyāsa" source="u" target="a" example="babhūvas">The double of bhū has a.</rule>
  <rule c="6.4.88 bhuvo vug luṅliṭoḥ" root="bhū" before="liṭ" source="" lcontext="ū" rcontext="#[@(ac)]" target="v">In the perfect, bhū takes v before a vowel.</rule>
  <rule c="6.4.120 ata ekahalmadhye 'nādeśāder liṭi" after="abhyāsa" before="@(kit)" source="a" lcontext="#[c ṭ t p d n m y r l ś s]" rcontext="[@(hal)]#" target="e" add="etva" example="pecivas">Between single consonants, a becomes e and the double is lost, if its first sound was unchanged.</rule>
  <rule c="6.4.120" on="abhyāsa" before="etva" target=""/>
  <rule c="6.1.101 akaḥ savarṇe dīrghaḥ" on="abhyāsa" source="ā#a" target="ā">Two like vowels become one long vowel.</rule>
  <judge c="7.2.67" lookahead="one syllable" on="kvasu" lcontext="^#([@(hal)]*[@(ac)]#[@(hal)]+|@(one-vowel))#"/>

  <!-- Nasals. -->
  <block>
    <try>
      <rule c="6.4.30 nāñceḥ pūjāyām" root="añc" on="mūla" before="seṭ @(kṅit)" example="añcita">añc keeps its nasal in the sense of honouring.</rule>
      <rule c="6.4.31 ktvi skandisyandoḥ" root="skand|syand" before="ktvā" example="syanttvā">skand and syand keep their nasal before tvā.</rule>
      <rule c="6.4.32 jāntanaśāṃ vibhāṣā" before="ktvā !seṭ" source="n" rcontext="j#" optional="yes" example="raṅktvā">A root in j, and naś, may keep a nasal before tvā.</rule>
    </try>
    <otherwise>
      <rule c="6.4.24 aniditāṃ hala upadhāyāḥ kṅiti" on="mūla !idit" before="@(kṅit)" source="n" rcontext="[@(hal)]#" target="" example="rakta">Before the marker k or ṅ, a root loses the n before its last consonant, unless it is marked with i.</rule>
    </otherwise>
  </block>
  <rule c="6.4.25 daṃśasañjasvañjāṃ śapi" root="daṃś|sañj|svañj" before="śap" source="n" target="" example="daśati">daṃś, sañj and svañj lose their nasal before śap.</rule>
  <rule c="6.4.26 rañjeś ca" root="rañj" before="śap" source="n" target="" example="rajati">rañj loses its nasal before śap.</rule>
  <rule c="7.1.59 śe mucādīnām" root="muc|lup|vid|lip|sic|kṛt|piś" before="śa" source="" lcontext="[@(ac)]" target="n" example="muñcati">Before śa, the roots from muc onwards take n after their vowel.</rule>
  <rule c="7.1.59v śe tṛmphādīnāṃ num" root="gumph" before="śa" source="" lcontext="[@(ac)]" target="n" example="gumphati">Before śa, roots like tṛmph take n again.</rule>
  <rule c="7.1.60 masjinaśor jhali" root="majj|naś" on="mūla" before="tumun|tavya !seṭ" source="" rcontext="[j ś]#" target="n" example="naṃṣṭum">majj and naś take n before a stop.</rule>
  <rule c="6.4.32" root="majj|naś" before="ktvā !seṭ" source="" rcontext="[j ś]#" target="n" optional="yes" example="naṃṣṭvā"/>
  <block>
    <try>
      <rule c="6.4.42 janasanakhanāṃ sañjhaloḥ" root="jan|khan" before="@(kṅit)" source="an" rcontext="#t" target="ā" example="khāta">jan and khan end in ā before a stop of an affix marked with k.</rule>
      <rule c="6.4.37 anudāttopadeśavanatitanotyādīnām anunāsikalopo jhali kṅiti" on="anudātta" before="@(kṅit)" source="[n m]" rcontext="#t" target="" add="asiddha" example="gata">A low-pitched root loses its final nasal before a stop of an affix marked with k.</rule>
      <rule c="6.4.18 kramaś ca ktvi" root="kram" before="ktvā !seṭ" optional="yes" example="krantvā">kram may keep its short vowel before tvā.</rule>
    </try>
    <otherwise>
      <rule c="6.4.15 anunāsikasya kvijhaloḥ kṅiti" on="mūla" before="@(kṅit)" source="[a i u]" rcontext="[@(ṅam)]#t" target="%(long)" example="śānta">A root in a nasal has a long vowel before a stop of an affix marked with k.</rule>
    </otherwise>
  </block>

  <!-- Other changes before t. -->
  <rule c="6.4.21 rāl lopaḥ" before="@(kṅit)" source="[ch v]" lcontext="r" rcontext="#t" target="" example="mūrta">After r, ch and v are lost before a stop of an affix marked with k.</rule>
  <rule c="6.4.19 cchvoḥ śūḍ anunāsike ca" before="@(kṅit)" source="tch" rcontext="#t" target="ś" example="pṛṣṭa">Before a stop of an affix marked with k, cch becomes ś and v becomes ū.</rule>
  <rule c="6.4.19" before="@(kṅit)" source="v" rcontext="#t" target="ū" example="dyūta"/>
  <rule c="6.4.20 jvaratvarasrivyavimavām upadhāyāś ca" root="tvar" before="@(kṅit) !seṭ" source="va" target="ū" example="tūrṇa">There the va of tvar becomes ū.</rule>
  <rule c="6.1.89 etyedhatyūṭhsu" on="mūla" source="āū" target="au" example="dhauta">ā and that ū become au.</rule>
  <rule c="6.1.77 iko yaṇ aci" on="mūla" source="i" rcontext="ū" target="y" example="syūta">Before an unlike vowel, i, u and ṛ become semivowels.</rule>
  <rule c="7.4.40 dyatisyatimāsthām it ti kiti" root="do|so|sthā" before="@(kit)" source="ā" rcontext="#t" target="i" example="sthita">do, so and sthā end in i before a t marked with k.</rule>
  <rule c="7.4.41 śācchor anyatarasyām" root="śo|cho" before="@(kit)" source="ā" rcontext="#t" target="i" optional="yes" example="śita">śo and cho may end in i there.</rule>
  <rule c="7.4.46 do dad ghoḥ" root="dā" before="@(kit)" rcontext="#t" target="dath" example="datta">dā becomes dath before a t marked with k.</rule>
  <rule c="6.4.66 ghumāsthāgāpājahātisāṃ hali" root="dhe|gai|pā" before="@(kṅit)" source="ā" rcontext="#t" target="ī" example="gīta">These roots end in ī before a consonant of an affix marked with k.</rule>
  <rule c="6.4.60 niṣṭhāyām aṇyadarthe" root="kṣi" before="@(niṣṭhā)" source="i" target="ī" optional="yes" example="kṣīṇa">kṣi has a long vowel before ta and tavat, unless the sense is passive.</rule>
  <rule c="6.1.58 sṛjidṛśor jhaly am akiti" root="sṛj|dṛś" before="tumun|tavya" source="" lcontext="ṛ" target="a" example="draṣṭum">sṛj and dṛś take a after ṛ before a stop of an affix without k.</rule>
  <rule c="6.1.59 anudāttasya cardupadhasyānyatarasyām" on="anudātta" before="tumun|tavya !seṭ" source="" lcontext="ṛ" rcontext="[@(hal)]#" target="a" optional="yes" example="spraṣṭum">Other low-pitched roots with ṛ may do so.</rule>
  <rule c="6.1.77" on="mūla" source="ṛ" rcontext="a" target="r" example="sraṣṭum"/>
  <rule c="6.4.47 bhrasjo ropadhayo ram anyatarasyām" root="bhrajj" before="kṛt" source="ras" target="ar" optional="yes" example="bharṣṭum">Outside the present system, bhrasj may become bharj.</rule>

  <!-- Strengthening. -->
  <block>
    <try>
      <rule c="6.4.22 asiddhavad atrā bhāt" on="asiddha" source="a" rcontext="#" example="gata">For the rules of this section, the nasal counts as not yet lost.</rule>
    </try>
    <otherwise>
      <rule c="6.4.48 ato lopaḥ" before="ārdhadhātuka" source="a" rcontext="#" target="" add="aglopin" example="kathayati">A stem loses its final a before an ārdhadhātuka affix.</rule>
    </otherwise>
  </block>
  <rule c="7.1.101 upadhāyāś ca" on="mūla" source="ṝ" rcontext="[@(hal)]#" target="ir" example="kīrtayati">ṝ becomes ir before a root's last consonant.</rule>
  <block>
    <try>
      <rule c="1.1.57 acaḥ parasmin pūrvavidhau" on="aglopin" before="ṇit" source="[a i u ṛ]" rcontext="[@(hal)]#" example="kathayati">The lost a still counts, so the vowel before it is not next to last.</rule>
      <rule c="7.3.82 mider guṇaḥ" root="mid" before="śit" source="i" target="e" example="medyati">mid has guṇa in the present system.</rule>
      <rule c="6.4.89 ūd upadhāyā gohaḥ" root="guh" before="!kit !ṅit" source="u" rcontext="h#[@(ac)]" target="ū" example="gūhati">In the place of guṇa, guh has ū before a vowel.</rule>
      <rule c="6.4.89" root="guh" before="akit" source="u" target="ū" example="gūhitvā"/>
      <rule c="1.1.5 kṅiti ca" on="dhātu" before="@(kṅit)" source="[@(ik)]#|[i u ṛ ḷ][@(hal)]#" example="tudati">The marker k or ṅ prevents guṇa and vṛddhi.</rule>
    </try>
    <otherwise>
      <rule c="7.2.116 ata upadhāyāḥ" before="ṇit" source="a" rcontext="[@(hal)]#" target="%(vṛddhi)" example="tāḍayati">Before the marker ṇ, an a before the last consonant is long.</rule>
      <rule c="7.3.84 sārvadhātukārdhadhātukayoḥ" on="dhātu aṅga" source="[@(ik)]" rcontext="#" target="%(guṇa)" add="guṇa" example="bhavati">A stem's final i, u or ṛ takes guṇa before an affix.</rule>
      <rule c="7.3.86 pugantalaghūpadhasya ca" on="dhātu aṅga" source="[i u ṛ ḷ]" rcontext="[@(hal)]#" target="%(guṇa)" add="guṇa" example="bodhati">So does a short i, u or ṛ before the stem's last consonant.</rule>
    </otherwise>
  </block>
  <rule c="6.4.92 mitāṃ hrasvaḥ" on="mit" before="ṇi" source="ā" target="a" example="jñapayati">A root marked with m has a short vowel before ṇi.</rule>
  <rule c="6.4.52 niṣṭhāyāṃ seṭi" on="ṇi" before="@(niṣṭhā) seṭ" target="" example="corita">ṇi is lost before ita and itavat.</rule>
  <rule c="7.4.28 riṅ śayagliṅkṣu" before="śa" source="ṛ" rcontext="#" target="ri" example="mriyate">A final ṛ becomes ri before śa.</rule>
  <rule c="7.1.100 ṝta id dhātoḥ" on="dhātu" source="ṝ" rcontext="#" target="ir" example="kirati">A root's final ṝ becomes ir.</rule>
  <rule c="6.4.77 aci śnudhātubhruvāṃ yvor iyaṅuvaṅau" on="dhātu" source="[i ī u ū]" rcontext="#[@(ac)]" target="%(iyaṅ-uvaṅ)" example="suvati">A root's final i or u becomes iy or uv before a vowel.</rule>
  <block>
    <try>
      <rule c="6.4.72 āḍ ajādīnām" affix="laṅ" source="" lcontext="^#" rcontext="[@(ac)]" target="ā" add="āṭ" example="aidhata">In the imperfect, a root that starts with a vowel takes ā before it.</rule>
    </try>
    <otherwise>
      <rule c="6.4.71 luṅlaṅlṛṅkṣv aḍ udāttaḥ" affix="laṅ" source="" lcontext="^#" target="a" add="aṭ" example="abhavat">In the imperfect, the root takes a before it.</rule>
    </otherwise>
  </block>
  <rule c="6.1.73" on="aṭ" source="" lcontext="^#a" rcontext="ch" target="t" example="acchyat"/>

  <!-- Where the stem's a meets the ending. -->
  <repeat>
    <rule c="7.2.79 liṅaḥ salopo 'nantyasya" on="liṅ" source="s" rcontext="." target="" example="bhavet">The optative loses every s but a final one.</rule>
  </repeat>
  <rule c="7.2.80 ato yeyaḥ" on="liṅ" source="yā" lcontext="a#" target="iy" example="bhavet">After a, yā becomes iy.</rule>
  <rule c="7.2.81 āto ṅitaḥ" on="tiṅ ṅit" source="ā" lcontext="a#" target="iy" example="edhete">After a, the ā of an ending marked with ṅ becomes iy.</rule>
  <rule c="6.1.66 lopo vyor vali" source="[v y]" rcontext="#?[@(val)]" lcontext="." on="pratyaya" target="" example="bhavema">y and v are lost before a consonant other than y.</rule>
  <rule c="6.4.105 ato heḥ" on="sip" source="hi" lcontext="a#" target="" example="bhava">hi is lost after a.</rule>
  <rule c="7.3.101 ato dīrgho yañi" before="tiṅ" source="a" rcontext="#[@(yañ)]" target="ā" example="bhavāmi">A stem's a is long before an ending that starts with v or m.</rule>
</cascade>
