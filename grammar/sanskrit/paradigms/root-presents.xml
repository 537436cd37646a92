<!-- Presents of classes 2, 3 and 7. Their stems alternate and fuse with the endings, so the lexicon
     cites one form of each shape, and each paradigm here has the cells that share that shape. -->
<paradigms>
  <!-- yāti: one stem throughout -->
  <paradigm name="ā-root-present" lemma="āti">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>āti</ending></person>
            <person type="second"><ending>āsi</ending></person>
            <person type="first"><ending>āmi</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>ātaḥ</ending></person>
            <person type="second"><ending>āthaḥ</ending></person>
            <person type="first"><ending>āvaḥ</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>ānti</ending></person>
            <person type="second"><ending>ātha</ending></person>
            <person type="first"><ending>āmaḥ</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending change="augment">āt</ending></person>
            <person type="second"><ending change="augment">āḥ</ending></person>
            <person type="first"><ending change="augment">ām</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending change="augment">ātām</ending></person>
            <person type="second"><ending change="augment">ātam</ending></person>
            <person type="first"><ending change="augment">āva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending change="augment">ān uḥ</ending></person>
            <person type="second"><ending change="augment">āta</ending></person>
            <person type="first"><ending change="augment">āma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular">
            <person type="third"><ending>ātu</ending></person>
            <person type="second"><ending>āhi</ending></person>
            <person type="first"><ending>āni</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>ātām</ending></person>
            <person type="second"><ending>ātam</ending></person>
            <person type="first"><ending>āva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>āntu</ending></person>
            <person type="second"><ending>āta</ending></person>
            <person type="first"><ending>āma</ending></person>
          </number>
        </mood>
      </tense>
      <use paradigm="yā-optative" stem="ā"/>
    </voice>
    <default part="ppr" paradigm="āt-participle">āt</default>
  </paradigm>

  <!-- dadāti -->
  <paradigm name="strong-āti" lemma="āti">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>āti</ending></person>
            <person type="second"><ending>āsi</ending></person>
            <person type="first"><ending>āmi</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending change="augment">āt</ending></person>
            <person type="second"><ending change="augment">āḥ</ending></person>
            <person type="first"><ending change="augment">ām</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular">
            <person type="third"><ending>ātu</ending></person>
            <person type="first"><ending>āni</ending></person>
          </number>
          <number type="dual"><person type="first"><ending>āva</ending></person></number>
          <number type="plural"><person type="first"><ending>āma</ending></person></number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="subjunctive">
          <number type="singular">
            <person type="first"><ending mark="archaic">āni</ending></person>
          </number>
          <number type="plural">
            <person type="first"><ending mark="archaic">āma</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dveṣmi -->
  <paradigm name="strong-mi" lemma="mi">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="singular"><person type="first"><ending>mi</ending></person></number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- yunajāni -->
  <paradigm name="strong-āni" lemma="āni">
    <voice type="active">
      <tense type="present">
        <mood type="imperative">
          <number type="singular"><person type="first"><ending>āni</ending></person></number>
          <number type="dual"><person type="first"><ending>āva</ending></person></number>
          <number type="plural"><person type="first"><ending>āma</ending></person></number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="first"><ending change="augment">am</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="subjunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic">at ati</ending></person>
            <person type="second"><ending mark="archaic">aḥ</ending></person>
            <person type="first"><ending mark="archaic">āni</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic">an</ending></person>
            <person type="first"><ending mark="archaic">āma</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dveṣāṇi -->
  <paradigm name="strong-āṇi" lemma="āṇi">
    <voice type="active">
      <tense type="present">
        <mood type="imperative">
          <number type="singular"><person type="first"><ending>āṇi</ending></person></number>
          <number type="dual"><person type="first"><ending>āva</ending></person></number>
          <number type="plural"><person type="first"><ending>āma</ending></person></number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="first"><ending change="augment">am</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="subjunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic">at ati</ending></person>
            <person type="second"><ending mark="archaic">aḥ</ending></person>
            <person type="first"><ending mark="archaic">āṇi</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic">an</ending></person>
            <person type="first"><ending mark="archaic">āma</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dveṣṭi, dogdhi -->
  <paradigm name="strong-ti" lemma="i">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="singular"><person type="third"><ending>i</ending></person></number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular"><person type="third"><ending>u</ending></person></number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dviṣmaḥ -->
  <paradigm name="weak-maḥ" lemma="maḥ">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="dual"><person type="first"><ending>vaḥ</ending></person></number>
          <number type="plural">
            <person type="first"><ending>maḥ</ending><ending mark="archaic">masi</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="dual">
            <person type="first"><ending change="augment">va</ending></person>
          </number>
          <number type="plural">
            <person type="first"><ending change="augment">ma</ending></person>
          </number>
        </mood>
      </tense>
      <use paradigm="yā-optative"/>
    </voice>
  </paradigm>

  <!-- dviṣṭaḥ, dugdhaḥ -->
  <paradigm name="weak-taḥ" lemma="aḥ">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="dual"><person type="third"><ending>aḥ</ending></person></number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="dual">
            <person type="third"><ending change="augment">ām</ending></person>
            <person type="second"><ending change="augment">am</ending></person>
          </number>
          <number type="plural">
            <person type="second"><ending change="augment">a</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="dual">
            <person type="third"><ending>ām</ending></person>
            <person type="second"><ending>am</ending></person>
          </number>
          <number type="plural">
            <person type="second"><ending>a</ending><ending mark="archaic">ana</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dviṣṭha -->
  <paradigm name="weak-tha" lemma="a">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="dual"><person type="second"><ending>aḥ</ending></person></number>
          <number type="plural"><person type="second"><ending>a</ending></person></number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dviṣanti -->
  <paradigm name="weak-anti" lemma="anti">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="plural"><person type="third"><ending>anti</ending></person></number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="plural">
            <person type="third"><ending change="augment">an</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="plural"><person type="third"><ending>antu</ending></person></number>
        </mood>
      </tense>
    </voice>
    <default part="ppr" paradigm="athematic-participle">at</default>
  </paradigm>

  <!-- dadati -->
  <paradigm name="weak-ati" lemma="ati">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="plural"><person type="third"><ending>ati</ending></person></number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="plural">
            <person type="third"><ending change="augment">uḥ</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="plural"><person type="third"><ending>atu</ending></person></number>
        </mood>
      </tense>
    </voice>
    <default part="ppr" paradigm="reduplicated-participle">at</default>
  </paradigm>

  <!-- duhate -->
  <paradigm name="weak-ate" lemma="ate">
    <voice type="middle">
      <tense type="present">
        <mood type="indicative">
          <number type="singular"><person type="first"><ending>e</ending></person></number>
          <number type="dual">
            <person type="third"><ending>āte</ending></person>
            <person type="second"><ending>āthe</ending></person>
          </number>
          <number type="plural"><person type="third"><ending>ate</ending></person></number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="first"><ending change="augment">i</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending change="augment">ātām</ending></person>
            <person type="second"><ending change="augment">āthām</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending change="augment">ata</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="dual">
            <person type="third"><ending>ātām</ending></person>
            <person type="second"><ending>āthām</ending></person>
          </number>
          <number type="plural"><person type="third"><ending>atām</ending></person></number>
        </mood>
      </tense>
      <use paradigm="ī-optative"/>
    </voice>
    <default part="ppm" change="dental-n">āna</default>
    <default part="ppm" change="retroflex-n">āṇa</default>
  </paradigm>

  <!-- duhmahe -->
  <paradigm name="weak-mahe" lemma="mahe">
    <voice type="middle">
      <tense type="present">
        <mood type="indicative">
          <number type="dual"><person type="first"><ending>vahe</ending></person></number>
          <number type="plural"><person type="first"><ending>mahe</ending></person></number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="dual">
            <person type="first"><ending change="augment">vahi</ending></person>
          </number>
          <number type="plural">
            <person type="first"><ending change="augment">mahi</ending></person>
          </number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- datse -->
  <paradigm name="weak-se" lemma="se">
    <voice type="middle">
      <tense type="present">
        <mood type="indicative">
          <number type="singular"><person type="second"><ending>se</ending></person></number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular"><person type="second"><ending>sva</ending></person></number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dhukṣe -->
  <paradigm name="weak-ṣe" lemma="ṣe">
    <voice type="middle">
      <tense type="present">
        <mood type="indicative">
          <number type="singular"><person type="second"><ending>ṣe</ending></person></number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular"><person type="second"><ending>ṣva</ending></person></number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dugdhe, āste -->
  <paradigm name="weak-te" lemma="e">
    <voice type="middle">
      <tense type="present">
        <mood type="indicative">
          <number type="singular"><person type="third"><ending>e</ending></person></number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending change="augment">a</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular"><person type="third"><ending>ām</ending></person></number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dvekṣi -->
  <paradigm name="second-singular">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="singular"><person type="second"><ending/></person></number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- dviḍḍhi -->
  <paradigm name="second-imperative">
    <voice type="active">
      <tense type="present">
        <mood type="imperative">
          <number type="singular"><person type="second"><ending/></person></number>
        </mood>
      </tense>
    </voice>
  </paradigm>

  <!-- adveṭ -->
  <paradigm name="short-imperfect">
    <voice type="active">
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular"><person type="third second"><ending/></person></number>
        </mood>
      </tense>
    </voice>
  </paradigm>
</paradigms>
