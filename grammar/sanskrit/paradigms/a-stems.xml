<!-- Nouns and adjectives in a and ā. -->
<paradigms>
  <paradigm name="indeclinable">
    <ending/>
  </paradigm>

  <paradigm name="a-oblique">
    <number type="singular">
      <case type="instrumental"><ending>ena</ending></case>
      <case type="dative"><ending>āya</ending></case>
      <case type="ablative"><ending>āt</ending></case>
      <case type="genitive"><ending>asya</ending></case>
      <case type="locative"><ending>e</ending></case>
      <case type="vocative"><ending>a</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>ābhyām</ending></case>
      <case type="genitive locative"><ending>ayoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>aiḥ</ending><ending mark="archaic">ebhiḥ</ending></case>
      <case type="dative ablative"><ending>ebhyaḥ</ending></case>
      <case type="genitive"><ending>ānām</ending></case>
      <case type="locative"><ending>eṣu</ending></case>
    </number>
  </paradigm>

  <!-- deva -->
  <paradigm name="a-masc" lemma="a" guess="NOUN">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>aḥ</ending></case>
        <case type="accusative"><ending>am</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>au</ending><ending mark="archaic">ā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>āḥ</ending><ending mark="archaic">āsaḥ</ending></case>
        <case type="accusative"><ending>ān</ending></case>
      </number>
      <use paradigm="a-oblique"/>
    </gender>
    <form type="stem"><ending>a</ending></form>
  </paradigm>

  <!-- phala -->
  <paradigm name="a-neut" lemma="a" guess="NOUN">
    <gender type="neuter">
      <number type="singular"><case type="nominative accusative"><ending>am</ending></case></number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>e</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative"><ending>āni</ending><ending mark="archaic">ā</ending></case>
        <case type="vocative"><ending>āni</ending></case>
      </number>
      <use paradigm="a-oblique"/>
    </gender>
    <form type="stem"><ending>a</ending></form>
  </paradigm>

  <!-- senā -->
  <paradigm name="ā-fem" lemma="ā" guess="NOUN">
    <gender type="feminine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>ām</ending></case>
        <case type="instrumental"><ending>ayā</ending></case>
        <case type="dative"><ending>āyai</ending></case>
        <case type="ablative genitive"><ending>āyāḥ</ending></case>
        <case type="locative"><ending>āyām</ending></case>
        <case type="vocative"><ending>e</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>e</ending></case>
        <case type="instrumental dative ablative"><ending>ābhyām</ending></case>
        <case type="genitive locative"><ending>ayoḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>āḥ</ending></case>
        <case type="instrumental"><ending>ābhiḥ</ending></case>
        <case type="dative ablative"><ending>ābhyaḥ</ending></case>
        <case type="genitive"><ending>ānām</ending></case>
        <case type="locative"><ending>āsu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>ā</ending></form>
  </paradigm>

  <!-- gopā -->
  <paradigm name="ā-masc" lemma="ā">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative vocative"><ending>āḥ</ending></case>
        <case type="accusative"><ending>ām</ending></case>
        <case type="instrumental"><ending>ā</ending></case>
        <case type="dative"><ending>e</ending></case>
        <case type="ablative genitive"><ending>aḥ</ending></case>
        <case type="locative"><ending>i</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>au</ending><ending mark="archaic">ā</ending></case>
        <case type="instrumental dative ablative"><ending>ābhyām</ending></case>
        <case type="genitive locative"><ending>oḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>āḥ</ending></case>
        <case type="accusative"><ending>āḥ</ending><ending mark="rare">aḥ</ending></case>
        <case type="instrumental"><ending>ābhiḥ</ending></case>
        <case type="dative ablative"><ending>ābhyaḥ</ending></case>
        <case type="genitive"><ending>ām</ending></case>
        <case type="locative"><ending>āsu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>ā</ending></form>
  </paradigm>

  <!-- priya, priyā -->
  <paradigm name="a-adj" lemma="a" guess="ADJ">
    <use paradigm="a-masc"/>
    <use paradigm="a-neut" except="form=stem"/>
    <use paradigm="ā-fem" except="form=stem"/>
  </paradigm>

  <!-- sundara, sundarī -->
  <paradigm name="a-adj-ī" lemma="a">
    <use paradigm="a-masc"/>
    <use paradigm="a-neut" except="form=stem"/>
    <use paradigm="ī-fem" except="form=stem"/>
  </paradigm>
</paradigms>
