<!-- Nouns and adjectives in i and ī. -->
<paradigms>
  <paradigm name="i-common">
    <number type="singular">
      <case type="nominative"><ending>iḥ</ending></case>
      <case type="accusative"><ending>im</ending></case>
      <case type="dative"><ending>aye</ending></case>
      <case type="ablative genitive"><ending>eḥ</ending></case>
      <case type="locative"><ending>au</ending><ending mark="archaic">ā</ending></case>
      <case type="vocative"><ending>e</ending></case>
    </number>
    <number type="dual">
      <case type="nominative accusative vocative"><ending>ī</ending></case>
      <case type="instrumental dative ablative"><ending>ibhyām</ending></case>
      <case type="genitive locative"><ending>yoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="nominative vocative"><ending>ayaḥ</ending></case>
      <case type="instrumental"><ending>ibhiḥ</ending></case>
      <case type="dative ablative"><ending>ibhyaḥ</ending></case>
      <case type="genitive"><ending>īnām</ending></case>
      <case type="locative"><ending>iṣu</ending></case>
    </number>
  </paradigm>

  <!-- agni -->
  <paradigm name="i-masc" lemma="i" guess="NOUN">
    <gender type="masculine">
      <use paradigm="i-common"/>
      <number type="singular"><case type="instrumental"><ending>inā</ending></case></number>
      <number type="plural"><case type="accusative"><ending>īn</ending></case></number>
    </gender>
    <form type="stem"><ending>i</ending></form>
  </paradigm>

  <!-- mati -->
  <paradigm name="i-fem" lemma="i" guess="NOUN">
    <gender type="feminine">
      <use paradigm="i-common"/>
      <number type="singular">
        <case type="instrumental"><ending>yā</ending><ending mark="archaic">ī</ending></case>
        <case type="dative"><ending>yai</ending></case>
        <case type="ablative genitive"><ending>yāḥ</ending></case>
        <case type="locative"><ending>yām</ending></case>
      </number>
      <number type="plural"><case type="accusative"><ending>īḥ</ending></case></number>
    </gender>
    <form type="stem"><ending>i</ending></form>
  </paradigm>

  <!-- vāri -->
  <paradigm name="i-neut" lemma="i">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative"><ending>i</ending></case>
        <case type="instrumental"><ending>inā</ending></case>
        <case type="dative"><ending>ine</ending></case>
        <case type="ablative genitive"><ending>inaḥ</ending><ending mark="archaic">eḥ</ending></case>
        <case type="locative"><ending>ini</ending></case>
        <case type="vocative"><ending>i e</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>inī</ending></case>
        <case type="instrumental dative ablative"><ending>ibhyām</ending></case>
        <case type="genitive locative"><ending>inoḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative"><ending>īni</ending><ending mark="archaic">ī i</ending></case>
        <case type="instrumental"><ending>ibhiḥ</ending></case>
        <case type="dative ablative"><ending>ibhyaḥ</ending></case>
        <case type="genitive"><ending>īnām</ending></case>
        <case type="locative"><ending>iṣu</ending></case>
        <case type="vocative"><ending>īni</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>i</ending></form>
  </paradigm>

  <!-- śuci -->
  <paradigm name="i-adj" lemma="i">
    <use paradigm="i-masc"/>
    <use paradigm="i-neut" except="form=stem"/>
    <use paradigm="i-fem" except="form=stem"/>
  </paradigm>

  <!-- nadī -->
  <paradigm name="ī-fem" lemma="ī" guess="NOUN">
    <gender type="feminine">
      <number type="singular">
        <case type="nominative"><ending>ī</ending></case>
        <case type="accusative"><ending>īm</ending></case>
        <case type="instrumental"><ending>yā</ending></case>
        <case type="dative"><ending>yai</ending></case>
        <case type="ablative genitive"><ending>yāḥ</ending></case>
        <case type="locative"><ending>yām</ending></case>
        <case type="vocative"><ending>i</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>yau</ending><ending mark="archaic">ī</ending></case>
        <case type="instrumental dative ablative"><ending>ībhyām</ending></case>
        <case type="genitive locative"><ending>yoḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>yaḥ</ending><ending mark="archaic">īḥ</ending></case>
        <case type="accusative"><ending>īḥ</ending></case>
        <case type="instrumental"><ending>ībhiḥ</ending></case>
        <case type="dative ablative"><ending>ībhyaḥ</ending></case>
        <case type="genitive"><ending>īnām</ending></case>
        <case type="locative"><ending>īṣu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>ī</ending></form>
  </paradigm>

  <!-- dhī -->
  <paradigm name="ī-root" lemma="ī">
    <gender type="feminine">
      <number type="singular">
        <case type="nominative vocative"><ending>īḥ</ending></case>
        <case type="accusative"><ending>iyam</ending></case>
        <case type="instrumental"><ending>iyā</ending></case>
        <case type="dative"><ending>iye iyai</ending></case>
        <case type="ablative genitive"><ending>iyaḥ iyāḥ</ending></case>
        <case type="locative"><ending>iyi iyām</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>iyau</ending></case>
        <case type="instrumental dative ablative"><ending>ībhyām</ending></case>
        <case type="genitive locative"><ending>iyoḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>iyaḥ</ending></case>
        <case type="instrumental"><ending>ībhiḥ</ending></case>
        <case type="dative ablative"><ending>ībhyaḥ</ending></case>
        <case type="genitive"><ending>iyām īnām</ending></case>
        <case type="locative"><ending>īṣu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>ī</ending></form>
  </paradigm>

  <!-- senānī -->
  <paradigm name="ī-masc" lemma="ī">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative vocative"><ending>īḥ</ending></case>
        <case type="accusative"><ending>yam</ending></case>
        <case type="instrumental"><ending>yā</ending></case>
        <case type="dative"><ending>ye</ending></case>
        <case type="ablative genitive"><ending>yaḥ</ending></case>
        <case type="locative"><ending>yām</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>yau</ending></case>
        <case type="instrumental dative ablative"><ending>ībhyām</ending></case>
        <case type="genitive locative"><ending>yoḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>yaḥ</ending></case>
        <case type="instrumental"><ending>ībhiḥ</ending></case>
        <case type="dative ablative"><ending>ībhyaḥ</ending></case>
        <case type="genitive"><ending>yām</ending></case>
        <case type="locative"><ending>īṣu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>ī</ending></form>
  </paradigm>

  <!-- akṣi, asthi, dadhi -->
  <paradigm name="i-an-neut" lemma="i">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>i</ending></case>
        <case type="instrumental"><ending>nā</ending></case>
        <case type="dative"><ending>ne</ending></case>
        <case type="ablative genitive"><ending>naḥ</ending></case>
        <case type="locative"><ending>ni ani</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>inī</ending><ending mark="archaic">ī</ending></case>
        <case type="instrumental dative ablative"><ending>ibhyām</ending></case>
        <case type="genitive locative"><ending>noḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>īni</ending></case>
        <case type="instrumental"><ending>ibhiḥ</ending></case>
        <case type="dative ablative"><ending>ibhyaḥ</ending></case>
        <case type="genitive"><ending>nām</ending></case>
        <case type="locative"><ending>iṣu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>i</ending></form>
  </paradigm>
</paradigms>
