<paradigms>
  <!-- The augment stands before the root, so after any preverb: a-gami, pacc-a-bhāsi. A root is
       taken to be a stem of one syllable; other augmented forms are listed as parts. -->
  <change name="augment">
    <rewrite from="^(CONSONANT)(VOWEL)(CONSONANT|)(CONSONANT)$" to="a$1$2$3$4"/>
    <rewrite from="^(CONSONANT)(VOWEL)(CONSONANT|)(CONSONANT)ay$" to="a$1$2$3$4ay"/>
    <rewrite from="^(p|up)a(CONSONANT)(VOWEL)(CONSONANT|)(CONSONANT)$" to="$1ā$2$3$4$5"/>
    <rewrite from="^paṭi(CONSONANT)(VOWEL)(CONSONANT|)(CONSONANT)$" to="pacca$1$2$3$4"/>
    <rewrite from="^(adhi|abhi)(CONSONANT)(VOWEL)(CONSONANT|)(CONSONANT)$" to="ajjha$2$3$4$5"/>
    <rewrite from="^anu(CONSONANT)(VOWEL)(CONSONANT|)(CONSONANT)$" to="anva$1$2$3$4"/>
    <rewrite from="^ati(CONSONANT)(VOWEL)(CONSONANT|)(CONSONANT)$" to="acca$1$2$3$4"/>

  </change>

  <!-- Forms that the present stem does not predict. The lexicon gives the third singular. -->
  <part key="aor" paradigms="aorist-esi aorist-āsi aorist-osi aorist-i aorist-ā aorist-a"/>
  <part key="fut" paradigms="future-ati future-iti"/>
  <part key="opt" paradigms="optative-eyya optative-ā"/>
  <part key="cond" paradigms="conditional"/>
  <part key="perf" paradigms="perfect"/>

  <paradigm name="future-endings">
    <verbform type="finite"><mood type="indicative"><tense type="future">
      <voice type="active"><use paradigm="a-primary"/></voice>
      <voice type="middle"><use paradigm="future-middle"/></voice>
    </tense></mood></verbform>
  </paradigm>

  <change name="augment-future">
    <rewrite from="^(CONSONANT)(VOWEL)(CONSONANT|)(CONSONANT|)(i|e|)ss$" to="a$1$2$3$4$5ss"/>
  </change>

  <!-- gamissati, vakkhati. The conditional is the past of the same stem: agamissā. -->
  <paradigm name="future-ati" lemma="ati">
    <use paradigm="future-endings"/>
    <verbform type="finite"><mood type="conditional"><voice type="active">
      <number type="singular">
        <person type="third"><ending mark="rare" change="augment-future">a ā</ending></person>
        <person type="first"><ending mark="rare" change="augment-future">aṃ</ending></person>
      </number>
      <number type="plural"><person type="third"><ending mark="rare" change="augment-future">aṃsu</ending></person></number>
    </voice></mood></verbform>
  </paradigm>

  <!-- kāhiti -->
  <paradigm name="future-iti" lemma="iti">
    <verbform type="finite"><mood type="indicative"><tense type="future"><voice type="active"><use paradigm="primary" stem="i"/></voice></tense></mood></verbform>
  </paradigm>

  <!-- kareyya -->
  <paradigm name="optative-eyya" lemma="eyya">
    <verbform type="finite"><mood type="optative"><voice type="active"><use paradigm="eyya-endings"/></voice></mood></verbform>
  </paradigm>

  <!-- dajjā, kayirā -->
  <paradigm name="optative-ā" lemma="ā">
    <verbform type="finite"><mood type="optative">
      <voice type="active">
        <number type="singular">
          <person type="third"><ending>ā</ending></person>
          <person type="second"><ending>āsi</ending></person>
          <person type="first"><ending>aṃ āmi</ending></person>
        </number>
        <number type="plural">
          <person type="third"><ending>uṃ</ending><ending mark="verse">u</ending></person>
          <person type="second"><ending>ātha</ending></person>
          <person type="first"><ending>āma</ending></person>
        </number>
      </voice>
      <voice type="middle"><number type="singular"><person type="third"><ending>ātha</ending></person></number></voice>
    </mood></verbform>
  </paradigm>

  <paradigm name="conditional-endings">
    <number type="singular">
      <person type="third"><ending>ssa ssā</ending></person>
      <person type="second"><ending mark="rare">ssa sse</ending></person>
      <person type="first"><ending>ssaṃ</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>ssaṃsu</ending></person>
      <person type="second"><ending>ssatha</ending></person>
      <person type="first"><ending>ssāma ssamhā</ending></person>
    </number>
  </paradigm>

  <!-- abhavissa -->
  <paradigm name="conditional" lemma="ssa">
    <verbform type="finite"><mood type="conditional">
      <voice type="active"><use paradigm="conditional-endings"/></voice>
      <voice type="middle"><number type="singular"><person type="third"><ending>ssatha</ending></person></number></voice>
    </mood></verbform>
  </paradigm>

  <paradigm name="i-aorist-endings">
    <number type="singular">
      <person type="third"><ending>i</ending><ending mark="verse">ī</ending></person>
      <person type="second"><ending>i</ending></person>
      <person type="first"><ending>iṃ</ending><ending mark="verse">isaṃ</ending><ending mark="archaic">issaṃ</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>iṃsu uṃ</ending><ending mark="rare">isuṃ</ending></person>
      <person type="second"><ending>ittha</ending></person>
      <person type="first"><ending>imha imhā</ending></person>
    </number>
  </paradigm>

  <paradigm name="i-aorist-middle">
    <number type="singular">
      <person type="third"><ending>ittha</ending></person>
      <person type="second"><ending mark="rare">ittho</ending></person>
    </number>
    <number type="plural"><person type="first"><ending mark="rare">imhase imhe</ending></person></number>
  </paradigm>

  <!-- The aorist in -is: pucchi -->
  <paradigm name="aorist-i" lemma="i">
    <verbform type="finite"><mood type="indicative"><tense type="aorist">
      <voice type="active"><use paradigm="i-aorist-endings"/></voice>
      <voice type="middle"><use paradigm="i-aorist-middle"/></voice>
    </tense></mood></verbform>
  </paradigm>

  <paradigm name="s-aorist-endings">
    <number type="singular">
      <person type="third second"><ending>si</ending></person>
      <person type="first"><ending>siṃ</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>suṃ</ending></person>
      <person type="second"><ending mark="rare">sittha</ending></person>
      <person type="first"><ending mark="rare">simha simhā</ending></person>
    </number>
  </paradigm>

  <!-- The aorist in -s: desesi -->
  <paradigm name="aorist-esi" lemma="esi">
    <verbform type="finite"><mood type="indicative"><tense type="aorist"><voice type="active">
      <use paradigm="s-aorist-endings" stem="e"/>
      <number type="plural">
        <person type="second"><ending>ittha</ending><ending mark="rare">ettha</ending></person>
        <person type="first"><ending>imha imhā</ending><ending mark="rare">esumha</ending></person>
      </number>
    </voice></tense></mood></verbform>
  </paradigm>

  <!-- akāsi, aṭṭhāsi -->
  <paradigm name="aorist-āsi" lemma="āsi">
    <verbform type="finite"><mood type="indicative"><tense type="aorist"><voice type="active">
      <use paradigm="s-aorist-endings" stem="ā"/>
      <number type="plural">
        <person type="third"><ending>aṃsu</ending></person>
        <person type="second"><ending>attha</ending></person>
        <person type="first"><ending>amha amhā</ending></person>
      </number>
    </voice></tense></mood></verbform>
  </paradigm>

  <!-- assosi -->
  <paradigm name="aorist-osi" lemma="osi">
    <verbform type="finite"><mood type="indicative"><tense type="aorist"><voice type="active">
      <use paradigm="s-aorist-endings" stem="o"/>
      <number type="plural">
        <person type="second"><ending>uttha</ending></person>
        <person type="first"><ending>umha umhā</ending></person>
      </number>
    </voice></tense></mood></verbform>
  </paradigm>

  <paradigm name="ā-past-endings">
    <number type="singular">
      <person type="third"><ending>ā</ending></person>
      <person type="second"><ending mark="rare">ā o</ending></person>
      <person type="first"><ending>aṃ</ending></person>
    </number>
    <number type="plural">
      <person type="third"><ending>uṃ</ending><ending mark="verse">u ū</ending></person>
      <person type="second"><ending>attha</ending></person>
      <person type="first"><ending>amha amhā</ending></person>
    </number>
  </paradigm>

  <!-- The root aorist: adā, agā -->
  <paradigm name="aorist-ā" lemma="ā">
    <verbform type="finite"><mood type="indicative"><tense type="aorist"><voice type="active"><use paradigm="ā-past-endings"/></voice></tense></mood></verbform>
  </paradigm>

  <!-- The thematic and reduplicated aorists: addasa, avoca -->
  <paradigm name="aorist-a" lemma="a">
    <verbform type="finite"><mood type="indicative"><tense type="aorist"><voice type="active">
      <number type="singular">
        <person type="third"><ending>a ā</ending></person>
        <person type="second"><ending mark="rare">a</ending></person>
        <person type="first"><ending>aṃ</ending></person>
      </number>
      <number type="plural">
        <person type="third"><ending>uṃ</ending><ending mark="verse">u</ending></person>
        <person type="second"><ending>uttha atha</ending></person>
        <person type="first"><ending>umha umhā āma amha amhā</ending></person>
      </number>
    </voice></tense></mood></verbform>
  </paradigm>

  <!-- apucchā, apucchatha -->
  <paradigm name="imperfect">
    <verbform type="finite"><mood type="indicative"><tense type="imperfect">
      <voice type="active"><use paradigm="ā-past-endings" except="person=second number=singular"/></voice>
      <voice type="active"><number type="singular"><person type="second"><ending>o</ending></person></number></voice>
      <voice type="middle">
        <number type="singular">
          <person type="third"><ending>atha</ending></person>
          <person type="second"><ending>ase</ending></person>
        </number>
        <number type="plural"><person type="first"><ending>amhase</ending></person></number>
      </voice>
    </tense></mood></verbform>
  </paradigm>

  <!-- babhūva -->
  <paradigm name="perfect" lemma="a">
    <verbform type="finite"><mood type="indicative"><tense type="perfect">
      <voice type="active">
        <number type="singular">
          <person type="third"><ending>a</ending></person>
          <person type="second"><ending mark="rare">e</ending></person>
        </number>
        <number type="plural">
          <person type="third"><ending>u</ending></person>
          <person type="second"><ending mark="rare">ittha</ending></person>
          <person type="first"><ending mark="rare">imha</ending></person>
        </number>
      </voice>
      <voice type="middle"><number type="plural"><person type="third"><ending mark="rare">ire</ending></person></number></voice>
    </tense></mood></verbform>
  </paradigm>
</paradigms>
