<?xml version="1.0" encoding="UTF-8"?>
<!-- The augment iṭ, and what it does to the marker k. -->
<cascade>
  <macro name="radhādi" value="naś|tṛp|dṛp|druh|muh|snih"/>
  <macro name="before-t" value="sah|lubh|ruṣ|riṣ"/>
  <!-- Roots whose iṭ is optional before s: 7.2.49 and 7.2.57. -->
  <macro name="before-s" value="div|siv|ṣṭhiv|ṛdh|bhrajj|śri|svṛ|bhṛ|kṛt|nṛt"/>

  <block>
    <try>
      <!-- Rules that give iṭ in spite of a prohibition further down. -->
      <rule c="7.2.68 vibhāṣā gamahanavidaviśām" root="gam|han" on="kvasu" optional="yes" example="jaganvas">After gam and han, vas may go without iṭ.</rule>
      <rule c="7.2.67 vasv ekājādghasām" root="ghas" on="kvasu" source="" lcontext="#" target="i" add="seṭ" example="jakṣivas">vas takes iṭ after ghas, a root in ā, or one that has one syllable once doubled.</rule>
      <rule c="7.2.67" on="kvasu" source="" lcontext="ā#" target="i" add="seṭ" example="tasthivas"/>
      <rule c="7.2.67" on="kvasu" source="" lcontext="#" target="i" add="seṭ" lookahead="one syllable" example="jagmivas"/>
      <rule c="7.2.52 vasatikṣudhor iṭ" root="vas|kṣudh" vlexid="1|4" on="ktvā|@(niṣṭhā)" source="" lcontext="#" target="i" add="seṭ" example="uṣita">After vas and kṣudh, tvā, ta and tavat take iṭ.</rule>
      <rule c="7.2.53 añceḥ pūjāyām" root="añc" on="ktvā|@(niṣṭhā)" source="" lcontext="#" target="i" add="seṭ" optional="yes" example="añcita">After añc in the sense of honouring, they take iṭ.</rule>
      <rule c="7.2.54 lubho vimohane" root="lubh" on="ktvā|@(niṣṭhā)" source="" lcontext="#" target="i" add="seṭ" optional="yes" example="lubhita">After lubh in the sense of confusing, they take iṭ.</rule>
      <rule c="7.2.55 jṝvraścyoḥ ktvi" root="jṝ|vraśc" on="ktvā" source="" lcontext="#" target="i" add="seṭ" example="vraścitvā">After jṝ and vraśc, tvā takes iṭ.</rule>
      <rule c="7.2.51 pūṅaś ca" root="pū" on="ktvā|@(niṣṭhā)" source="" lcontext="#" target="i" add="seṭ" optional="yes" example="pavita">After pū, tvā, ta and tavat may take iṭ.</rule>
      <rule c="7.2.56 udito vā" on="ktvā" after="udit anudātta" source="" lcontext="#" target="i" add="seṭ" optional="yes" example="ramitvā">After a root marked with u, tvā may take iṭ or not.</rule>
      <rule c="7.2.45 radhādibhyaś ca" root="@(radhādi)" on="ktvā|tumun|tavya" source="" lcontext="#" target="i" add="seṭ" optional="yes" example="naśitum">After the roots from radh to snih, iṭ is optional.</rule>
      <rule c="7.2.28 ruṣyamatvarasaṃghuṣāsvanām" root="ruṣ|tvar" on="@(niṣṭhā)" source="" lcontext="#" target="i" add="seṭ" optional="yes" example="tvarita">After ruṣ and tvar, ta and tavat may take iṭ.</rule>
      <rule c="7.2.17 vibhāṣā bhāvādikarmaṇoḥ" on="@(niṣṭhā)" after="ādit" source="" lcontext="#" target="i" add="seṭ" optional="yes" example="medita">After a root marked with ā, they may take iṭ for the act itself or its beginning.</rule>

      <!-- Prohibitions. -->
      <rule c="7.2.8 neḍ vaśi kṛti" on="kṛt" source="[@(vaś)]" lcontext="#" example="babhūvas">A kṛt affix that starts with a voiced consonant takes no iṭ.</rule>
      <rule c="7.2.10 ekāca upadeśe 'nudāttāt" on="kṛt" after="anudātta" example="gata">No iṭ follows a root taught with one low-pitched vowel.</rule>
      <rule c="7.2.11 śryukaḥ kiti" on="kṛt kit" after="mūla" lcontext="(śri|[u ū ṛ ṝ])#" example="bhūta">An affix marked with k takes no iṭ after śri or a root in u or ṛ.</rule>
      <rule c="7.2.14 śvīdito niṣṭhāyām" on="@(niṣṭhā)" after="īdit" example="jāta">ta and tavat take no iṭ after a root marked with ī.</rule>
      <rule c="7.2.15 yasya vibhāṣā" on="@(niṣṭhā)" after="udit|ūdit" example="vṛtta">ta and tavat take no iṭ after a root whose iṭ is optional elsewhere.</rule>
      <rule c="7.2.15" root="@(before-t)|@(before-s)" on="@(niṣṭhā)" example="soḍha"/>
      <rule c="7.2.16 āditaś ca" on="@(niṣṭhā)" after="ādit" example="minna">ta and tavat take no iṭ after a root marked with ā.</rule>
      <rule c="7.2.18 kṣubdhasvāntadhvāntalagna…" root="kṣubh|svan|dhvan" on="kta" optional="yes" example="kṣubdha">kṣubdha, svānta and dhvānta have no iṭ in certain senses.</rule>
      <rule c="7.2.18" root="lag" on="kta" source="t" target="n" optional="yes" example="lagna">lagna stands in the sense of attached.</rule>
      <rule c="7.2.23 ghuṣir aviśabdane" root="ghuṣ" on="@(niṣṭhā)" after="mūla" optional="yes" example="ghuṣṭa">After ghuṣ they take no iṭ, unless it means declaring.</rule>
      <rule c="7.2.29 hṛṣer lomasu" root="hṛṣ" on="@(niṣṭhā)" optional="yes" example="hṛṣṭa">After hṛṣ, said of the hair, ta and tavat may go without iṭ.</rule>

      <!-- Options: the path that declines one goes on to the general rule. -->
      <rule c="7.2.56" on="ktvā" after="udit" optional="yes" example="vṛttvā"/>
      <rule c="7.2.44 svaratisūtisūyatidhūñūdito vā" on="kṛt" after="ūdit" optional="yes" example="goptum">After svṛ, sū and a root marked with ū, iṭ is optional.</rule>
      <rule c="7.2.44" root="svṛ" on="kṛt" optional="yes" example="svartum"/>
      <rule c="7.2.44" root="sū" vlexid="4" on="kṛt" optional="yes" example="sotum"/>
      <rule c="7.2.48 tīṣasahalubharuṣariṣaḥ" root="@(before-t)" on="kṛt" optional="yes" example="soḍhum">After these roots, iṭ is optional before t.</rule>
      <rule c="7.2.48" root="iṣ" vlexid="6" on="kṛt" optional="yes" example="eṣṭum"/>
      <rule c="7.2.50 kliśaḥ ktvāniṣṭhayoḥ" root="kliś" on="ktvā|@(niṣṭhā)" optional="yes" example="kliṣṭa">After kliś, tvā, ta and tavat may go without iṭ.</rule>
    </try>
    <otherwise>
      <rule c="7.2.35 ārdhadhātukasyeḍ valādeḥ" on="ārdhadhātuka" source="" lcontext="#" rcontext="[@(val)]" target="i" add="seṭ" example="bhavitum">An ārdhadhātuka affix that starts with a consonant other than y takes iṭ, the augment i.</rule>
    </otherwise>
  </block>
  <rule c="7.2.38 vṝto vā" on="seṭ !liṭ" source="i" lcontext="ṝ#" target="ī" optional="yes" example="tarītum">After a root in ṝ, iṭ may be long.</rule>

  <block>
    <try>
      <rule c="1.2.1 gāṅkuṭādibhyo 'ñṇin ṅit" on="kṛt" after="kuṭādi" add="ṅit" example="sphuritum">After the roots from kuṭ onwards, an affix counts as marked with ṅ.</rule>
      <rule c="1.2.2 vija iṭ" root="vij" on="seṭ" add="ṅit" example="vijitum">After vij, an affix with iṭ counts as marked with ṅ.</rule>
      <rule c="1.2.7 mṛḍamṛdagudhakuṣakliśavadavasaḥ ktvā" root="mṛḍ|kliś|vad|vas" on="ktvā seṭ" example="uditvā">After these roots, itvā keeps its marker k.</rule>
      <rule c="1.2.23 nopadhāt thaphāntād vā" on="ktvā seṭ" lcontext="n[th ph]#" optional="yes" example="guphitvā">After n and th or ph, itvā may keep its marker k.</rule>
      <rule c="1.2.24 vañciluñcyṛtaś ca" root="vañc|luñc" on="ktvā seṭ" optional="yes" example="lucitvā">After vañc and luñc, itvā may keep its marker k.</rule>
      <rule c="1.2.25 tṛṣimṛṣikṛśeḥ kāśyapasya" root="tṛṣ|mṛṣ|kṛś" on="ktvā seṭ" optional="yes" example="tṛṣitvā">After tṛṣ, mṛṣ and kṛś, itvā may keep its marker k.</rule>
      <rule c="1.2.26 ralo vyupadhād dhalādeḥ saṃś ca" on="ktvā seṭ" lcontext="[@(hal)][i u][r l @(ṅam) @(jhal)]#" optional="yes" example="likhitvā">After i or u between consonants, itvā may keep its marker k.</rule>
    </try>
    <otherwise>
      <rule c="1.2.18 na ktvā seṭ" on="ktvā seṭ" add="akit" example="vartitvā">With iṭ, tvā loses the force of its marker k.</rule>
    </otherwise>
  </block>
  <rule c="1.2.19 niṣṭhā śīṅsvidimidikṣvididhṛṣaḥ" root="svid|mid" on="@(niṣṭhā) seṭ" add="akit" example="svedita">After svid and mid, ita and itavat lose the force of k.</rule>
  <rule c="1.2.20 mṛṣas titikṣāyām" root="mṛṣ" on="@(niṣṭhā) seṭ" add="akit" optional="yes" example="marṣita">After mṛṣ in the sense of bearing with, they lose the force of k.</rule>
  <rule c="1.2.21 udupadhād bhāvādikarmaṇor anyatarasyām" vlexid="1" on="@(niṣṭhā) seṭ" lcontext="u[@(hal)]#" add="akit" optional="yes" example="dyotita">After a class 1 root with u before its last sound, they may lose the force of k, for the act itself or its beginning.</rule>
  <rule c="1.2.22 pūṅaḥ ktvā ca" root="pū" on="@(niṣṭhā) seṭ" add="akit" example="pavitavat">After pū, they lose the force of k.</rule>
</cascade>
