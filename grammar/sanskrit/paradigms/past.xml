<!-- Perfects and aorists, each cited by a third person. -->
<paradigms>
  <!-- cakāra -->
  <paradigm name="perfect-a" lemma="a">
    <voice type="active">
      <tense type="perfect">
        <mood type="indicative">
          <number type="singular"><person type="third first"><ending>a</ending></person></number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dadau -->
  <paradigm name="perfect-au" lemma="au">
    <voice type="active">
      <tense type="perfect">
        <mood type="indicative">
          <number type="singular">
            <person type="third first"><ending>au</ending></person>
            <person type="second"><ending>ātha</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- jagmuḥ -->
  <paradigm name="perfect-uḥ" lemma="uḥ">
    <voice type="active">
      <tense type="perfect">
        <mood type="indicative">
          <number type="dual">
            <person type="third"><ending>atuḥ</ending></person>
            <person type="second"><ending>athuḥ</ending></person>
            <person type="first"><ending mark="rare">iva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>uḥ</ending></person>
            <person type="second"><ending mark="rare">a</ending></person>
            <person type="first"><ending mark="rare">ima</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- cakre -->
  <paradigm name="perfect-e" lemma="e">
    <voice type="middle">
      <tense type="perfect">
        <mood type="indicative">
          <number type="singular">
            <person type="third first"><ending>e</ending></person>
            <person type="second"><ending>iṣe</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>āte</ending></person>
            <person type="second"><ending>āthe</ending></person>
            <person type="first"><ending>ivahe</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>ire</ending></person>
            <person type="second"><ending>idhve</ending></person>
            <person type="first"><ending>imahe</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- The injunctive, as in mā gamaḥ. -->
  <change name="no-augment">
    <rewrite from="^a(CONSONANT)" to="$1"/>
  </change>

  <!-- agamat -->
  <paradigm name="aorist-at" lemma="at">
    <voice type="active">
      <tense type="aorist">
        <mood type="indicative"><use paradigm="secondary-active"/></mood>
      </tense>
      <tense type="aorist">
        <mood type="injunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic" change="no-augment">at</ending></person>
            <person type="second"><ending mark="archaic" change="no-augment">aḥ</ending></person>
            <person type="first"><ending mark="archaic" change="no-augment">am</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic" change="no-augment">an</ending></person>
            <person type="first"><ending mark="archaic" change="no-augment">āma</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- adāt -->
  <paradigm name="aorist-āt" lemma="āt">
    <voice type="active">
      <tense type="aorist">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>āt</ending></person>
            <person type="second"><ending>āḥ</ending></person>
            <person type="first"><ending>ām</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>ātām</ending></person>
            <person type="second"><ending>ātam</ending></person>
            <person type="first"><ending>āva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>uḥ</ending></person>
            <person type="second"><ending>āta</ending></person>
            <person type="first"><ending>āma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="aorist">
        <mood type="injunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic" change="no-augment">āt</ending></person>
            <person type="second"><ending mark="archaic" change="no-augment">āḥ</ending></person>
            <person type="first"><ending mark="archaic" change="no-augment">ām</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- abhūt -->
  <paradigm name="aorist-ūt" lemma="ūt">
    <voice type="active">
      <tense type="aorist">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>ūt</ending></person>
            <person type="second"><ending>ūḥ</ending></person>
            <person type="first"><ending>ūvam</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>ūtām</ending></person>
            <person type="second"><ending>ūtam</ending></person>
            <person type="first"><ending>ūva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>ūvan</ending></person>
            <person type="second"><ending>ūta</ending></person>
            <person type="first"><ending>ūma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="aorist">
        <mood type="injunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic" change="no-augment">ūt</ending></person>
            <person type="second"><ending mark="archaic" change="no-augment">ūḥ</ending></person>
            <person type="first"><ending mark="archaic" change="no-augment">ūvam</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic" change="no-augment">ūvan</ending></person>
            <person type="first"><ending mark="archaic" change="no-augment">ūma</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- akārṣīt -->
  <paradigm name="aorist-s" lemma="īt">
    <voice type="active">
      <tense type="aorist">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>īt</ending></person>
            <person type="second"><ending>īḥ</ending></person>
            <person type="first"><ending>am</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>uḥ</ending></person>
            <person type="first"><ending>ma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="aorist">
        <mood type="injunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic" change="no-augment">īt</ending></person>
            <person type="second"><ending mark="archaic" change="no-augment">īḥ</ending></person>
            <person type="first"><ending mark="archaic" change="no-augment">am</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic" change="no-augment">uḥ</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- avadhīt -->
  <paradigm name="aorist-iṣ" lemma="īt">
    <voice type="active">
      <tense type="aorist">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>īt</ending></person>
            <person type="second"><ending>īḥ</ending></person>
            <person type="first"><ending>iṣam</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>iṣṭām</ending></person>
            <person type="second"><ending>iṣṭam</ending></person>
            <person type="first"><ending>iṣva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>iṣuḥ</ending></person>
            <person type="second"><ending>iṣṭa</ending></person>
            <person type="first"><ending>iṣma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="aorist">
        <mood type="injunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic" change="no-augment">īt</ending></person>
            <person type="second"><ending mark="archaic" change="no-augment">īḥ</ending></person>
            <person type="first"><ending mark="archaic" change="no-augment">iṣam</ending></person>
          </number>
          <number type="dual">
            <person type="second"><ending mark="archaic" change="no-augment">iṣṭam</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic" change="no-augment">iṣuḥ</ending></person>
            <person type="second"><ending mark="archaic" change="no-augment">iṣṭa</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- ajaniṣṭa -->
  <paradigm name="aorist-ṣṭa" lemma="ṣṭa">
    <voice type="middle">
      <tense type="aorist">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>ṣṭa</ending></person>
            <person type="second"><ending>ṣṭhāḥ</ending></person>
            <person type="first"><ending>ṣi</ending></person>
          </number>
          <number type="dual"><person type="third"><ending>ṣātām</ending></person></number>
          <number type="plural">
            <person type="third"><ending>ṣata</ending></person>
            <person type="first"><ending>ṣmahi</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="aorist">
        <mood type="injunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic" change="no-augment">ṣṭa</ending></person>
            <person type="second"><ending mark="archaic" change="no-augment">ṣṭhāḥ</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- akāri -->
  <paradigm name="aorist-passive" lemma="i">
    <voice type="passive">
      <tense type="aorist">
        <mood type="indicative">
          <number type="singular"><person type="third"><ending>i</ending></person></number>
        </mood>
      </tense>
      <tense type="aorist">
        <mood type="injunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic" change="no-augment">i</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>
</paradigms>
