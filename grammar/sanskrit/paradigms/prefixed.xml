<!-- Verbs that the lexicon lists with their preverb. The augment goes after the preverb, so forms that
     have it are left to the splitter. -->
<paradigms>
  <paradigm name="prefixed-ati-present" lemma="ati">
    <use paradigm="ati-present" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-ate-present" lemma="ate">
    <use paradigm="ate-present" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-oti-present" lemma="oti">
    <use paradigm="oti-present" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-oti-cluster-present" lemma="oti">
    <use paradigm="oti-cluster-present" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-ute-present" lemma="ute">
    <use paradigm="ute-present" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-āti-present" lemma="āti">
    <use paradigm="āti-present" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-īte-present" lemma="īte">
    <use paradigm="īte-present" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-ā-root-present" lemma="āti">
    <use paradigm="ā-root-present" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-passive" lemma="ate">
    <use paradigm="passive" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-ati-future" lemma="ati">
    <use paradigm="ati-future" except="mood=conditional"/>
  </paradigm>

  <paradigm name="prefixed-weak-anti" lemma="anti">
    <use paradigm="weak-anti" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-weak-ati" lemma="ati">
    <use paradigm="weak-ati" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-strong-āti" lemma="āti">
    <use paradigm="strong-āti" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-weak-maḥ" lemma="maḥ">
    <use paradigm="weak-maḥ" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-weak-taḥ" lemma="aḥ">
    <use paradigm="weak-taḥ" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-weak-ate" lemma="ate">
    <use paradigm="weak-ate" except="tense=imperfect"/>
  </paradigm>

  <paradigm name="prefixed-weak-te" lemma="e">
    <use paradigm="weak-te" except="tense=imperfect"/>
  </paradigm>
</paradigms>
