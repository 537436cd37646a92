<!-- For the nouns that DPD cites in the plural. Their rows give the stem. -->
<paradigms>
  <paradigm name="a-masc-plural"><use paradigm="a-masc" except="number=singular; form=stem"/></paradigm>
  <paradigm name="i-masc-plural"><use paradigm="i-masc" except="number=singular; form=stem"/></paradigm>
  <paradigm name="in-masc-plural"><use paradigm="in-masc" except="number=singular; form=stem"/></paradigm>
  <paradigm name="u-masc-plural"><use paradigm="u-masc" except="number=singular; form=stem"/></paradigm>
  <paradigm name="a-neut-plural"><use paradigm="a-neut" except="number=singular; form=stem"/></paradigm>
  <paradigm name="u-neut-plural"><use paradigm="u-neut" except="number=singular; form=stem"/></paradigm>
  <paradigm name="ā-fem-plural"><use paradigm="ā-fem" except="number=singular; form=stem"/></paradigm>
  <paradigm name="i-fem-plural"><use paradigm="i-fem" except="number=singular; form=stem"/></paradigm>
  <paradigm name="ī-fem-plural"><use paradigm="ī-fem" except="number=singular; form=stem"/></paradigm>
  <paradigm name="u-fem-plural"><use paradigm="u-fem" except="number=singular; form=stem"/></paradigm>
</paradigms>
