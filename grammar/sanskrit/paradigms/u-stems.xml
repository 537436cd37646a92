<!-- Nouns and adjectives in u and ū. -->
<paradigms>
  <paradigm name="u-common">
    <number type="singular">
      <case type="nominative"><ending>uḥ</ending></case>
      <case type="accusative"><ending>um</ending></case>
      <case type="dative"><ending>ave</ending></case>
      <case type="ablative genitive"><ending>oḥ</ending></case>
      <case type="locative"><ending>au</ending><ending mark="archaic">avi</ending></case>
      <case type="vocative"><ending>o</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>ū</ending></case>
      <case type="instrumental dative ablative"><ending>ubhyām</ending></case>
      <case type="genitive locative"><ending>voḥ</ending></case>
    </number>
    <number type="plural">
      <case type="nominative vocative"><ending>avaḥ</ending></case>
      <case type="instrumental"><ending>ubhiḥ</ending></case>
      <case type="dative ablative"><ending>ubhyaḥ</ending></case>
      <case type="genitive"><ending>ūnām</ending></case>
      <case type="locative"><ending>uṣu</ending></case>
    </number>
  </paradigm>

  <!-- guru -->
  <paradigm name="u-masc" lemma="u" guess="NOUN">
    <gender type="masculine">
      <use paradigm="u-common"/>
      <number type="singular"><case type="instrumental"><ending>unā</ending></case></number>
      <number type="plural"><case type="accusative"><ending>ūn</ending></case></number>
    </gender>
    <form type="stem"><ending>u</ending></form>
  </paradigm>

  <!-- dhenu -->
  <paradigm name="u-fem" lemma="u">
    <gender type="feminine">
      <use paradigm="u-common"/>
      <number type="singular">
        <case type="instrumental"><ending>vā</ending></case>
        <case type="dative"><ending>vai</ending></case>
        <case type="ablative genitive"><ending>vāḥ</ending></case>
        <case type="locative"><ending>vām</ending></case>
      </number>
      <number type="plural"><case type="accusative"><ending>ūḥ</ending></case></number>
    </gender>
    <form type="stem"><ending>u</ending></form>
  </paradigm>

  <!-- madhu -->
  <paradigm name="u-neut" lemma="u">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative"><ending>u</ending></case>
        <case type="instrumental"><ending>unā</ending></case>
        <case type="dative"><ending>une</ending></case>
        <case type="ablative"><ending>unaḥ</ending><ending mark="archaic">oḥ</ending></case>
        <case type="genitive"><ending>unaḥ</ending><ending mark="archaic">oḥ vaḥ</ending></case>
        <case type="locative"><ending>uni</ending></case>
        <case type="vocative"><ending>u o</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>unī</ending></case>
        <case type="instrumental dative ablative"><ending>ubhyām</ending></case>
        <case type="genitive locative"><ending>unoḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative"><ending>ūni</ending><ending mark="archaic">ū u</ending></case>
        <case type="instrumental"><ending>ubhiḥ</ending></case>
        <case type="dative ablative"><ending>ubhyaḥ</ending></case>
        <case type="genitive"><ending>ūnām</ending></case>
        <case type="locative"><ending>uṣu</ending></case>
        <case type="vocative"><ending>ūni</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>u</ending></form>
  </paradigm>

  <!-- laghu, laghvī -->
  <paradigm name="u-adj" lemma="u">
    <use paradigm="u-masc"/>
    <use paradigm="u-neut" except="form=stem"/>
    <use paradigm="u-fem" except="form=stem"/>
    <use paradigm="ī-fem" stem="v" except="form=stem"/>
  </paradigm>

  <!-- vadhū -->
  <paradigm name="ū-fem" lemma="ū">
    <gender type="feminine">
      <number type="singular">
        <case type="nominative"><ending>ūḥ</ending></case>
        <case type="accusative"><ending>ūm</ending><ending mark="archaic">vam</ending></case>
        <case type="instrumental"><ending>vā</ending></case>
        <case type="dative"><ending>vai</ending><ending mark="archaic">ve</ending></case>
        <case type="ablative genitive"><ending>vāḥ</ending><ending mark="archaic">vaḥ</ending></case>
        <case type="locative"><ending>vām</ending><ending mark="archaic">vi</ending></case>
        <case type="vocative"><ending>u</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>vau</ending></case>
        <case type="instrumental dative ablative"><ending>ūbhyām</ending></case>
        <case type="genitive locative"><ending>voḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>vaḥ</ending></case>
        <case type="accusative"><ending>ūḥ</ending><ending mark="archaic">vaḥ</ending></case>
        <case type="instrumental"><ending>ūbhiḥ</ending></case>
        <case type="dative ablative"><ending>ūbhyaḥ</ending></case>
        <case type="genitive"><ending>ūnām</ending></case>
        <case type="locative"><ending>ūṣu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>ū</ending></form>
  </paradigm>

  <!-- bhū -->
  <paradigm name="ū-root" lemma="ū">
    <gender type="feminine">
      <number type="singular">
        <case type="nominative vocative"><ending>ūḥ</ending></case>
        <case type="accusative"><ending>uvam</ending></case>
        <case type="instrumental"><ending>uvā</ending></case>
        <case type="dative"><ending>uve uvai</ending></case>
        <case type="ablative genitive"><ending>uvaḥ uvāḥ</ending></case>
        <case type="locative"><ending>uvi uvām</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>uvau</ending></case>
        <case type="instrumental dative ablative"><ending>ūbhyām</ending></case>
        <case type="genitive locative"><ending>uvoḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>uvaḥ</ending></case>
        <case type="instrumental"><ending>ūbhiḥ</ending></case>
        <case type="dative ablative"><ending>ūbhyaḥ</ending></case>
        <case type="genitive"><ending>uvām ūnām</ending></case>
        <case type="locative"><ending>ūṣu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>ū</ending></form>
  </paradigm>
</paradigms>
