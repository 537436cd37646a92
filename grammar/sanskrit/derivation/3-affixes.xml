<?xml version="1.0" encoding="UTF-8"?>
<!-- Tense, voice, the personal endings and the stem affix; or else a kṛt affix. -->
<cascade>
  <rule c="3.2.123 vartamāne laṭ" morphid="pre .*" rcontext="#$" append="laṭ">laṭ follows a root for present time.</rule>
  <rule c="3.2.111 anadyatane laṅ" morphid="ipf .*" rcontext="#$" append="laṅ">laṅ follows a root for the past before today.</rule>
  <rule c="3.3.162 loṭ ca" morphid="ipv .*" rcontext="#$" append="loṭ">loṭ follows a root for a command or a wish.</rule>
  <rule c="3.3.161 vidhinimantraṇāmantraṇādhīṣṭasampraśnaprārthaneṣu liṅ" morphid="opt .*" rcontext="#$" append="liṅ">liṅ follows a root for an injunction or a request.</rule>
  <rule c="3.2.102 niṣṭhā" lexid="ppp" rcontext="#$" append="kta">kta and ktavatu follow a root for the past.</rule>
  <rule c="3.2.102" lexid="pap" rcontext="#$" append="ktavatu"/>
  <rule c="3.4.21 samānakartṛkayoḥ pūrvakāle" lexid="abs" rcontext="#$" append="ktvā">ktvā marks the earlier of one agent's two actions.</rule>
  <rule c="3.3.10 tumunṇvulau kriyāyāṃ kriyārthāyām" lexid="inf" rcontext="#$" append="tumun">tumun marks the purpose of another action.</rule>
  <rule c="3.1.96 tavyattavyānīyaraḥ" lexid="gdv" rcontext="#$" append="tavya">tavya marks what is to be done.</rule>
  <rule c="3.2.115 parokṣe liṭ" lexid="prp" rcontext="#$" append="liṭ">liṭ follows a root for the unwitnessed past.</rule>
  <rule c="3.2.107 kvasuś ca" on="liṭ" replace="kvasu">kvasu takes the place of liṭ.</rule>

  <macro name="middle" value=".* m .*"/>
  <block>
    <try>
      <rule c="1.3.61 mriyater luṅliṅoś ca" root="mṛ" on="la" add="ātmanepada" example="mriyate">mṛ takes the middle in the present system.</rule>
      <rule c="1.3.21v āśiṣi nāthaḥ" root="nāth" morphid=".* a .*" on="la" add="parasmaipada" example="nāthati">nāth takes the middle only in the sense of wishing well.</rule>
      <rule c="1.3.12 anudāttaṅita ātmanepadam" on="la" after="anudāttet|ṅit" add="ātmanepada" example="edhate">A root with a low-pitched marker or ṅ takes the middle.</rule>
      <rule c="1.3.12g ā kusmād ātmanepadinaḥ" on="la" after="ṇic" with="ākusmīya" add="ātmanepada" example="mantrayate">The roots of class 10 from cit to kusm take the middle.</rule>
      <rule c="1.3.12g ā garvād ātmanepadinaḥ" on="la" after="ṇic" with="āgarvīya" add="ātmanepada" example="mṛgayate">The roots of class 10 from pad to garv take the middle.</rule>
      <rule c="1.3.23 prakāśanastheyākhyayoś ca" root="sthā" morphid="@(middle)" on="la" add="ātmanepada" example="tiṣṭhate">sthā takes the middle for showing oneself or abiding by a judge.</rule>
      <rule c="1.3.43 anupasargād vā" root="kram" morphid="@(middle)" on="la" add="ātmanepada" example="kramate">kram without a prefix may take the middle.</rule>
      <rule c="1.3.47 bhāsanopasambhāṣājñānayatnavimatyupamantraṇeṣu vadaḥ" root="vad" morphid="@(middle)" on="la" add="ātmanepada" example="vadate">vad takes the middle for speaking with skill, coaxing and disputing.</rule>
      <rule c="1.3.72 svaritañitaḥ kartrabhiprāye kriyāphale" morphid="@(middle)" on="la" after="svaritet|ñit" add="ātmanepada" example="yajate">A root with a falling marker or ñ takes the middle when the agent gains by the act.</rule>
      <rule c="1.3.74 ṇicaś ca" morphid="@(middle)" on="la" after="ṇic" add="ātmanepada" example="corayate">A root in ṇic takes the middle when the agent gains by the act.</rule>
    </try>
    <otherwise>
      <rule c="1.3.78 śeṣāt kartari parasmaipadam" on="la" add="parasmaipada">Any other root takes the active.</rule>
    </otherwise>
  </block>
  <rule c="1.4.99 laḥ parasmaipadam" morphid="@(middle)" on="parasmaipada" reject="yes">An active root has no middle endings.</rule>
  <rule c="1.4.100 taṅānāv ātmanepadam" morphid=".* a .*" on="ātmanepada" reject="yes">A middle root has no active endings.</rule>
  <rule c="3.4.78 tiptasjhi…iḍvahimahiṅ" on="la" replace="@(tiṅ)">The ending for the person and number takes the place of l.</rule>

  <block>
    <try>
      <rule c="3.1.70 vā bhrāśabhlāśabhramukramuklamutrasitruṭilaṣaḥ" root="bhram|kram|laṣ|truṭ" vlexid="1|6" before="tiṅ" append="śyan" optional="yes" example="krāmyati">These roots may take śyan or not.</rule>
      <rule c="3.1.70" root="bhram|klam|tras" vlexid="4" before="tiṅ" append="śap" optional="yes" example="trasati"/>
      <rule c="3.1.71 yaso 'nupasargāt" root="yas" before="tiṅ" append="śap" optional="yes" example="yasati">yas without a prefix may take śyan or not.</rule>
      <rule c="3.1.69 divādibhyaḥ śyan" vlexid="4" before="tiṅ" append="śyan" example="dīvyati">A root of class 4 takes śyan.</rule>
      <rule c="3.1.77 tudādibhyaḥ śaḥ" vlexid="6" before="tiṅ" append="śa" example="tudati">A root of class 6 takes śa.</rule>
    </try>
    <otherwise>
      <rule c="3.1.68 kartari śap" before="tiṅ" append="śap" example="bhavati">śap follows the root when the ending stands for the agent.</rule>
    </otherwise>
  </block>
  <rule c="3.4.113 tiṅśit sārvadhātukam" on="tiṅ|śit" add="sārvadhātuka">A personal ending or an affix marked with ś is sārvadhātuka.</rule>
  <rule c="3.4.114 ārdhadhātukaṃ śeṣaḥ" on="pratyaya !sārvadhātuka" add="ārdhadhātuka">Any other affix after a root is ārdhadhātuka.</rule>
  <rule c="1.4.13 yasmāt pratyayavidhis tadādi pratyaye 'ṅgam" before="pratyaya" add="aṅga">What stands before an affix is its stem (aṅga).</rule>

  <!-- The endings of each tense and mood. -->
  <block>
    <try>
      <rule c="3.4.80 thāsaḥ se" on="thās ṭit" target="se" example="edhase">In the present and imperative, thās becomes se.</rule>
    </try>
    <otherwise>
      <rule c="3.4.79 ṭita ātmanepadānāṃ ṭer e" on="ātmanepada ṭit" source="[@(ac)][@(hal)]*" rcontext="#" target="e" example="edhate">In the present and imperative, a middle ending ends in e.</rule>
    </otherwise>
  </block>
  <block>
    <try>
      <rule c="3.4.87 ser hy apic ca" on="loṭ sip" target="hi" add="apit" example="bhava">In the imperative, si becomes hi.</rule>
      <rule c="3.4.89 mer niḥ" on="loṭ mip" target="ni" example="bhavāni">In the imperative, mi becomes ni.</rule>
    </try>
    <otherwise>
      <rule c="3.4.86 er uḥ" on="loṭ" source="i" rcontext="#" target="u" example="bhavatu">In the imperative, the i of an ending becomes u.</rule>
    </otherwise>
  </block>
  <block>
    <try>
      <rule c="3.4.93 eta ai" on="loṭ uttama" source="e" rcontext="#" target="ai" example="edhai">In the first person imperative, e becomes ai.</rule>
      <rule c="3.4.91 savābhyāṃ vāmau" on="loṭ" source="e" lcontext="s" target="va" example="edhasva">In the imperative, e becomes va after s and am after v.</rule>
      <rule c="3.4.91" on="loṭ" source="e" lcontext="v" target="am" example="edhadhvam"/>
    </try>
    <otherwise>
      <rule c="3.4.90 ām etaḥ" on="loṭ" source="e" rcontext="#" target="ām" example="edhatām">In the imperative, e becomes ām.</rule>
    </otherwise>
  </block>
  <rule c="3.4.92 āḍ uttamasya pic ca" on="loṭ uttama" source="" lcontext="#" target="ā" add="āṭ pit" example="bhavāma">A first person imperative ending takes ā before it.</rule>
  <rule c="3.4.85 loṭo laṅvat" on="loṭ tas|thas|tha|vas|mas" add="laṅvat" example="bhavatam">The imperative's other endings are those of the imperfect.</rule>
  <macro name="secondary" value="laṅ|liṅ|laṅvat"/>
  <rule c="3.4.101 tasthasthamipāṃ tāṃtaṃtāmaḥ" on="tas @(secondary)" target="tām" example="abhavatām">Outside the present, tas, thas, tha and mi become tām, tam, ta and am.</rule>
  <rule c="3.4.101" on="thas @(secondary)" target="tam"/>
  <rule c="3.4.101" on="tha @(secondary)" target="ta"/>
  <rule c="3.4.101" on="mip @(secondary)" target="am"/>
  <rule c="3.4.99 nityaṃ ṅitaḥ" on="uttama @(secondary)" source="s" rcontext="#" target="" example="abhavāma">Outside the present, a first person ending loses its s.</rule>
  <rule c="3.4.108 jher jus" on="liṅ jhi" target="us" example="bhaveyuḥ">In the optative, jhi becomes us.</rule>
  <rule c="3.4.105 jhasya ran" on="liṅ jha" target="ran" example="edheran">In the optative, jha becomes ran.</rule>
  <rule c="3.4.106 iṭo 't" on="liṅ iṭ" target="a" example="edheya">In the optative, the ending i becomes a.</rule>
  <rule c="3.4.100 itaś ca" on="parasmaipada laṅ|liṅ" source="i" rcontext="#" target="" example="abhavat">In the imperfect and optative, an active ending loses its i.</rule>
  <block>
    <try>
      <rule c="3.4.103 yāsuṭ parasmaipadeṣūdātto ṅic ca" on="liṅ parasmaipada" source="" lcontext="#" target="yās" add="ṅit" example="bhavet">An active optative ending takes yās before it.</rule>
    </try>
    <otherwise>
      <rule c="3.4.102 liṅaḥ sīyuṭ" on="liṅ" source="" lcontext="#" target="sīy" example="edheta">An optative ending takes sīy before it.</rule>
    </otherwise>
  </block>
  <rule c="3.4.107 suṭ tithoḥ" on="liṅ" source="" rcontext="[t th]" target="s">In the optative, t and th take s before them.</rule>
  <rule c="7.1.3 jho 'ntaḥ" on="tiṅ" source="jh" target="ant" example="bhavanti">The jh of an affix becomes ant.</rule>
  <rule c="7.1.35 tuhyos tātaṅ āśiṣy anyatarasyām" on="loṭ tip|sip" target="tāt" add="ṅit" optional="yes" example="bhavatāt">In a blessing, tu and hi may become tāt.</rule>
  <rule c="1.2.4 sārvadhātukam apit" on="sārvadhātuka !pit !ṅit" add="ṅit" example="tudati">A sārvadhātuka affix without the marker p counts as marked with ṅ.</rule>
</cascade>
