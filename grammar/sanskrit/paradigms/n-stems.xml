<!-- Nouns and adjectives in an and in. -->
<paradigms>
  <paradigm name="an-oblique">
    <number type="singular">
      <case type="instrumental"><ending>nā</ending></case>
      <case type="dative"><ending>ne</ending></case>
      <case type="ablative genitive"><ending>naḥ</ending></case>
      <case type="locative"><ending>ni ani</ending><ending mark="archaic">an</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>abhyām</ending></case>
      <case type="genitive locative"><ending>noḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>abhiḥ</ending></case>
      <case type="dative ablative"><ending>abhyaḥ</ending></case>
      <case type="genitive"><ending>nām</ending></case>
      <case type="locative"><ending>asu</ending></case>
    </number>
    <form type="stem"><ending>a</ending></form>
  </paradigm>

  <paradigm name="man-oblique">
    <number type="singular">
      <case type="instrumental"><ending>anā</ending></case>
      <case type="dative"><ending>ane</ending></case>
      <case type="ablative genitive"><ending>anaḥ</ending></case>
      <case type="locative"><ending>ani</ending><ending mark="archaic">an</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>abhyām</ending></case>
      <case type="genitive locative"><ending>anoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>abhiḥ</ending></case>
      <case type="dative ablative"><ending>abhyaḥ</ending></case>
      <case type="genitive"><ending>anām</ending></case>
      <case type="locative"><ending>asu</ending></case>
    </number>
    <form type="stem"><ending>a</ending></form>
  </paradigm>

  <!-- rājan -->
  <paradigm name="an-masc" lemma="an">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>ānam</ending></case>
        <case type="vocative"><ending>an</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>ānau</ending><ending mark="archaic">ānā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>ānaḥ</ending></case>
        <case type="accusative"><ending>naḥ</ending></case>
      </number>
      <use paradigm="an-oblique"/>
    </gender>
  </paradigm>

  <!-- nāman -->
  <paradigm name="an-neut" lemma="an">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative"><ending>a</ending></case>
        <case type="vocative"><ending>a an</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>nī anī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>āni</ending><ending mark="archaic">ā</ending></case>
      </number>
      <use paradigm="an-oblique"/>
    </gender>
  </paradigm>

  <!-- ātman: the a stays after a cluster -->
  <paradigm name="man-masc" lemma="an">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>ānam</ending></case>
        <case type="vocative"><ending>an</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>ānau</ending><ending mark="archaic">ānā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>ānaḥ</ending></case>
        <case type="accusative"><ending>anaḥ</ending></case>
      </number>
      <use paradigm="man-oblique"/>
    </gender>
  </paradigm>

  <!-- karman -->
  <paradigm name="man-neut" lemma="an">
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative"><ending>a</ending></case>
        <case type="vocative"><ending>a an</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>anī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>āni</ending><ending mark="archaic">ā</ending></case>
      </number>
      <use paradigm="man-oblique"/>
    </gender>
  </paradigm>

  <!-- Stems like ātman. -->
  <change name="after-cluster">
    <rewrite from="(CONSONANT)(m|v)$" to="$1$2"/>
  </change>

  <!-- Stems like nāman. -->
  <change name="after-vowel">
    <rewrite from="(VOWEL)(CONSONANT)$" to="$1$2"/>
  </change>

  <!-- mahātman, sunāman -->
  <paradigm name="an-adj" lemma="an">
    <use paradigm="man-masc" change="after-cluster"/>
    <use paradigm="man-neut" change="after-cluster" except="form=stem"/>
    <use paradigm="an-masc" change="after-vowel"/>
    <use paradigm="an-neut" change="after-vowel" except="form=stem"/>
  </paradigm>

  <!-- pūṣan, aryaman, vṛṣan -->
  <paradigm name="an-short-masc" lemma="an">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ā</ending></case>
        <case type="accusative"><ending>anam</ending></case>
        <case type="vocative"><ending>an</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>anau</ending><ending mark="archaic">anā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>anaḥ</ending></case>
        <case type="accusative"><ending>naḥ</ending></case>
      </number>
      <use paradigm="an-oblique"/>
    </gender>
  </paradigm>

  <!-- vṛtrahan -->
  <paradigm name="han-masc" lemma="han">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>hā</ending></case>
        <case type="accusative"><ending>hanam</ending><ending mark="rare">haṇam</ending></case>
        <case type="instrumental"><ending>ghnā</ending></case>
        <case type="dative"><ending>ghne</ending></case>
        <case type="ablative genitive"><ending>ghnaḥ</ending></case>
        <case type="locative"><ending>ghni</ending></case>
        <case type="vocative"><ending>han</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>hanau</ending><ending mark="archaic">hanā</ending></case>
        <case type="instrumental dative ablative"><ending>habhyām</ending></case>
        <case type="genitive locative"><ending>ghnoḥ</ending></case>
      </number>
      <number type="plural">
        <case type="nominative vocative"><ending>hanaḥ</ending></case>
        <case type="accusative"><ending>ghnaḥ</ending></case>
        <case type="instrumental"><ending>habhiḥ</ending></case>
        <case type="dative ablative"><ending>habhyaḥ</ending></case>
        <case type="genitive"><ending>ghnām</ending></case>
        <case type="locative"><ending>hasu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>ha</ending></form>
  </paradigm>

  <paradigm name="in-oblique">
    <number type="singular">
      <case type="instrumental"><ending>inā</ending></case>
      <case type="dative"><ending>ine</ending></case>
      <case type="ablative genitive"><ending>inaḥ</ending></case>
      <case type="locative"><ending>ini</ending></case>
    </number>
    <number type="dual">
      <case type="instrumental dative ablative"><ending>ibhyām</ending></case>
      <case type="genitive locative"><ending>inoḥ</ending></case>
    </number>
    <number type="plural">
      <case type="instrumental"><ending>ibhiḥ</ending></case>
      <case type="dative ablative"><ending>ibhyaḥ</ending></case>
      <case type="genitive"><ending>inām</ending></case>
      <case type="locative"><ending>iṣu</ending></case>
    </number>
    <form type="stem"><ending>i</ending></form>
  </paradigm>

  <!-- hastin -->
  <paradigm name="in-masc" lemma="in">
    <gender type="masculine">
      <number type="singular">
        <case type="nominative"><ending>ī</ending></case>
        <case type="accusative"><ending>inam</ending></case>
        <case type="vocative"><ending>in</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>inau</ending><ending mark="archaic">inā</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>inaḥ</ending></case>
      </number>
      <use paradigm="in-oblique"/>
    </gender>
  </paradigm>

  <!-- balin, balinī -->
  <paradigm name="in-adj" lemma="in" guess="ADJ">
    <use paradigm="in-masc"/>
    <gender type="neuter">
      <number type="singular">
        <case type="nominative accusative vocative"><ending>i</ending></case>
      </number>
      <number type="dual">
        <case type="nominative accusative vocative"><ending>inī</ending></case>
      </number>
      <number type="plural">
        <case type="nominative accusative vocative"><ending>īni</ending></case>
      </number>
      <use paradigm="in-oblique" except="form=stem"/>
    </gender>
    <use paradigm="ī-fem" stem="in" except="form=stem"/>
  </paradigm>
</paradigms>
