<!-- Nouns in ṛ. -->
<paradigms>
  <paradigm name="ṛ-oblique">
    <number type="singular">
      <case type="instrumental"><ending>rā</ending></case>
      <case type="dative"><ending>re</ending></case>
      <case type="ablative genitive"><ending>uḥ</ending></case>
      <case type="locative"><ending>ari</ending></case>
      <case type="vocative"><ending>aḥ</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>ṛbhyām</ending></case>
      <case type="genitive locative"><ending>roḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>ṛbhiḥ</ending></case>
      <case type="dative ablative"><ending>ṛbhyaḥ</ending></case>
      <case type="genitive"><ending>ṝṇām</ending></case>
      <case type="locative"><ending>ṛṣu</ending></case>
    </number>
    <form type="stem"><ending>ṛ</ending></form>
  </paradigm>

  <!-- kartṛ, kartrī -->
  <paradigm name="ṛ-agent" lemma="ṛ" guess="NOUN">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>āram</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>ārau</ending><ending mark="archaic">ārā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>āraḥ</ending></case>
        <case type="accusative"><ending>ṝn</ending></case>
      </number>
      <use paradigm="ṛ-oblique"/>
    </gender>
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending mark="rare">ṛ</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending mark="rare">ṛṇī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending mark="rare">ṝṇi</ending></case>
      </number>
    </gender>
    <use paradigm="ī-fem" stem="r" except="form=stem"/>
  </paradigm>

  <!-- pitṛ -->
  <paradigm name="ṛ-kin-masc" lemma="ṛ">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>aram</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>arau</ending><ending mark="archaic">arā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>araḥ</ending></case>
        <case type="accusative"><ending>ṝn</ending></case>
      </number>
      <use paradigm="ṛ-oblique"/>
    </gender>
  </paradigm>

  <!-- mātṛ -->
  <paradigm name="ṛ-kin-fem" lemma="ṛ">
    <gender type="feminine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>aram</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>arau</ending><ending mark="archaic">arā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>araḥ</ending></case>
        <case type="accusative"><ending>ṝḥ</ending></case>
      </number>
      <use paradigm="ṛ-oblique"/>
    </gender>
  </paradigm>

  <!-- svasṛ -->
  <paradigm name="ār-fem" lemma="ṛ">
    <gender type="feminine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>āram</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>ārau</ending><ending mark="archaic">ārā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>āraḥ</ending></case>
        <case type="accusative"><ending>ṝḥ</ending></case>
      </number>
      <use paradigm="ṛ-oblique"/>
    </gender>
  </paradigm>
</paradigms>
