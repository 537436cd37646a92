<!-- The pronominal declension. Pronouns with several stems are in irregular/. -->
<paradigms>
  <paradigm name="pronoun-common">
    <gender type="masculine neuter">
      <number type="singular">
        <case type="instrumental"><ending>ena</ending></case>
        <case type="dative"><ending>asmai</ending></case>
        <case type="ablative"><ending>asmāt</ending></case>
        <case type="genitive"><ending>asya</ending></case>
        <case type="locative"><ending>asmin</ending></case>
      </number>
      <number type="dual">
        <case type="instrumental dative ablative"><ending>ābhyām</ending></case>
        <case type="genitive locative"><ending>ayoḥ</ending></case>
      </number>
      <number type="plural">
        <case type="instrumental"><ending>aiḥ</ending><ending mark="archaic">ebhiḥ</ending></case>
        <case type="dative ablative"><ending>ebhyaḥ</ending></case>
        <case type="genitive"><ending>eṣām</ending></case>
        <case type="locative"><ending>eṣu</ending></case>
      </number>
    </gender>
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>aḥ</ending></case>
        <case type="accusative"><ending>am</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative"><ending>au</ending><ending mark="archaic">ā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative"><ending>e</ending></case>
        <case type="accusative"><ending>ān</ending></case>
      </number>
    </gender>
    <gender type="neuter">
      <number type="dual"><case type="nominative accusative"><ending>e</ending></case></number>
      <number type="plural">
        <case type="nominative accusative"><ending>āni</ending><ending mark="archaic">ā</ending></case>
      </number>
    </gender>
    <gender type="feminine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>ām</ending></case>
        <case type="instrumental"><ending>ayā</ending></case>
        <case type="dative"><ending>asyai</ending></case>
        <case type="ablative genitive"><ending>asyāḥ</ending></case>
        <case type="locative"><ending>asyām</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative"><ending>e</ending></case>
        <case type="instrumental dative ablative"><ending>ābhyām</ending></case>
        <case type="genitive locative"><ending>ayoḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative"><ending>āḥ</ending></case>
        <case type="instrumental"><ending>ābhiḥ</ending></case>
        <case type="dative ablative"><ending>ābhyaḥ</ending></case>
        <case type="genitive"><ending>āsām</ending></case>
        <case type="locative"><ending>āsu</ending></case>
      </number>
    </gender>
  </paradigm>

  <!-- sarva, viśva, eka -->
  <paradigm name="sarva-pronoun" lemma="a">
    <use paradigm="pronoun-common"/>
    <gender type="neuter">
      <number type="singular"><case type="nominative accusative"><ending>am</ending></case></number>
    </gender>
    <form type="stem"><ending>a</ending></form>
  </paradigm>

  <!-- pūrva, para, sva: some endings may be those of nouns -->
  <paradigm name="pūrva-pronoun" lemma="a">
    <use paradigm="sarva-pronoun"/>
    <gender type="masculine neuter">
      <number type="singular">
        <case type="ablative"><ending>āt</ending></case>
        <case type="locative"><ending>e</ending></case>
      </number>
    </gender>
    <gender type="masculine">
      <number type="plural"><case type="nominative"><ending>āḥ</ending></case></number>
    </gender>
  </paradigm>

  <!-- anya, itara, katara -->
  <paradigm name="anya-pronoun" lemma="a">
    <use paradigm="pronoun-common"/>
    <gender type="neuter">
      <number type="singular"><case type="nominative accusative"><ending>at</ending></case></number>
    </gender>
    <form type="stem"><ending>a</ending></form>
  </paradigm>

  <paradigm name="yad-pronoun" lemma="ad">
    <use paradigm="pronoun-common"/>
    <gender type="neuter">
      <number type="singular"><case type="nominative accusative"><ending>at</ending></case></number>
    </gender>
    <form type="stem"><ending>at</ending></form>
  </paradigm>

  <!-- tad, etad: saḥ and sā are listed -->
  <paradigm name="tad-pronoun" lemma="ad">
    <use paradigm="yad-pronoun" except="gender=masculine case=nominative number=singular; gender=feminine case=nominative number=singular"/>
  </paradigm>

  <paradigm name="ka-pronoun" lemma="a">
    <use paradigm="pronoun-common"/>
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative"><ending>im</ending><ending mark="archaic">at</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>im</ending></form>
  </paradigm>
</paradigms>
