<!-- Presents of classes 5, 8 and 9. -->
<paradigms>
  <paradigm name="yā-optative">
    <tense type="present">
      <mood type="optative">
        <number type="singular">
          <person type="third"><ending>yāt</ending></person>
          <person type="second"><ending>yāḥ</ending></person>
          <person type="first"><ending>yām</ending></person>
        </number>
        <number type="dual">
          <person type="third"><ending>yātām</ending></person>
          <person type="second"><ending>yātam</ending></person>
          <person type="first"><ending>yāva</ending></person>
        </number>
        <number type="plural">
          <person type="third"><ending>yuḥ</ending></person>
          <person type="second"><ending>yāta</ending></person>
          <person type="first"><ending>yāma</ending></person>
        </number>
      </mood>
    </tense>
  </paradigm>

  <paradigm name="ī-optative">
    <tense type="present">
      <mood type="optative">
        <number type="singular">
          <person type="third"><ending>īta</ending></person>
          <person type="second"><ending>īthāḥ</ending></person>
          <person type="first"><ending>īya</ending></person>
        </number>
        <number type="dual">
          <person type="third"><ending>īyātām</ending></person>
          <person type="second"><ending>īyāthām</ending></person>
          <person type="first"><ending>īvahi</ending></person>
        </number>
        <number type="plural">
          <person type="third"><ending>īran</ending></person>
          <person type="second"><ending>īdhvam</ending></person>
          <person type="first"><ending>īmahi</ending></person>
        </number>
      </mood>
    </tense>
  </paradigm>

  <!-- sunoti, tanoti -->
  <paradigm name="oti-present" lemma="oti">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>oti</ending></person>
            <person type="second"><ending>oṣi</ending></person>
            <person type="first"><ending>omi</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>utaḥ</ending></person>
            <person type="second"><ending>uthaḥ</ending></person>
            <person type="first"><ending>uvaḥ</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>vanti</ending></person>
            <person type="second"><ending>utha</ending></person>
            <person type="first"><ending>umaḥ maḥ</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending change="augment">ot</ending></person>
            <person type="second"><ending change="augment">oḥ</ending></person>
            <person type="first"><ending change="augment">avam</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending change="augment">utām</ending></person>
            <person type="second"><ending change="augment">utam</ending></person>
            <person type="first"><ending change="augment">uva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending change="augment">van</ending></person>
            <person type="second"><ending change="augment">uta</ending></person>
            <person type="first"><ending change="augment">uma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular">
            <person type="third"><ending>otu</ending></person>
            <person type="second"><ending>u</ending><ending mark="archaic">uhi</ending></person>
            <person type="first"><ending>avāni</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>utām</ending></person>
            <person type="second"><ending>utam</ending></person>
            <person type="first"><ending>avāva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>vantu</ending></person>
            <person type="second"><ending>uta</ending><ending mark="archaic">ota otana</ending></person>
            <person type="first"><ending>avāma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="subjunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic">avat</ending></person>
            <person type="second"><ending mark="archaic">avaḥ</ending></person>
            <person type="first"><ending mark="archaic">avāni</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic">avan</ending></person>
            <person type="first"><ending mark="archaic">avāma</ending></person>
          </number>
        </mood>
      </tense>
      <use paradigm="yā-optative" stem="u"/>
    </voice>
    <default part="ppr" paradigm="athematic-participle">vat</default>
  </paradigm>

  <!-- āpnoti, āpnuvanti -->
  <paradigm name="oti-cluster-present" lemma="oti">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>oti</ending></person>
            <person type="second"><ending>oṣi</ending></person>
            <person type="first"><ending>omi</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>utaḥ</ending></person>
            <person type="second"><ending>uthaḥ</ending></person>
            <person type="first"><ending>uvaḥ</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>uvanti</ending></person>
            <person type="second"><ending>utha</ending></person>
            <person type="first"><ending>umaḥ</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending change="augment">ot</ending></person>
            <person type="second"><ending change="augment">oḥ</ending></person>
            <person type="first"><ending change="augment">avam</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending change="augment">utām</ending></person>
            <person type="second"><ending change="augment">utam</ending></person>
            <person type="first"><ending change="augment">uva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending change="augment">uvan</ending></person>
            <person type="second"><ending change="augment">uta</ending></person>
            <person type="first"><ending change="augment">uma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular">
            <person type="third"><ending>otu</ending></person>
            <person type="second"><ending>uhi</ending></person>
            <person type="first"><ending>avāni</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>utām</ending></person>
            <person type="second"><ending>utam</ending></person>
            <person type="first"><ending>avāva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>uvantu</ending></person>
            <person type="second"><ending>uta</ending><ending mark="archaic">ota otana</ending></person>
            <person type="first"><ending>avāma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="subjunctive">
          <number type="singular">
            <person type="third"><ending mark="archaic">avat</ending></person>
            <person type="second"><ending mark="archaic">avaḥ</ending></person>
            <person type="first"><ending mark="archaic">avāni</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending mark="archaic">avan</ending></person>
            <person type="first"><ending mark="archaic">avāma</ending></person>
          </number>
        </mood>
      </tense>
      <use paradigm="yā-optative" stem="u"/>
    </voice>
    <default part="ppr" paradigm="athematic-participle">uvat</default>
  </paradigm>

  <!-- sunute -->
  <paradigm name="ute-present" lemma="ute">
    <voice type="middle">
      <tense type="present">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>ute</ending></person>
            <person type="second"><ending>uṣe</ending></person>
            <person type="first"><ending>ve</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>vāte</ending></person>
            <person type="second"><ending>vāthe</ending></person>
            <person type="first"><ending>uvahe</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>vate</ending></person>
            <person type="second"><ending>udhve</ending></person>
            <person type="first"><ending>umahe</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending change="augment">uta</ending></person>
            <person type="second"><ending change="augment">uthāḥ</ending></person>
            <person type="first"><ending change="augment">vi</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending change="augment">vātām</ending></person>
            <person type="second"><ending change="augment">vāthām</ending></person>
            <person type="first"><ending change="augment">uvahi</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending change="augment">vata</ending></person>
            <person type="second"><ending change="augment">udhvam</ending></person>
            <person type="first"><ending change="augment">umahi</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular">
            <person type="third"><ending>utām</ending></person>
            <person type="second"><ending>uṣva</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>vātām</ending></person>
            <person type="second"><ending>vāthām</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>vatām</ending></person>
            <person type="second"><ending>udhvam</ending></person>
          </number>
        </mood>
      </tense>
      <use paradigm="ī-optative" stem="v"/>
    </voice>
    <default part="ppm" change="dental-n">vāna</default>
    <default part="ppm" change="retroflex-n">vāṇa</default>
  </paradigm>

  <!-- aśnute, aśnuvate -->
  <paradigm name="ute-cluster-present" lemma="ute">
    <voice type="middle">
      <tense type="present">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>ute</ending></person>
            <person type="second"><ending>uṣe</ending></person>
            <person type="first"><ending>uve</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>uvāte</ending></person>
            <person type="second"><ending>uvāthe</ending></person>
            <person type="first"><ending>uvahe</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>uvate</ending></person>
            <person type="second"><ending>udhve</ending></person>
            <person type="first"><ending>umahe</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending change="augment">uta</ending></person>
            <person type="second"><ending change="augment">uthāḥ</ending></person>
            <person type="first"><ending change="augment">uvi</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending change="augment">uvātām</ending></person>
            <person type="second"><ending change="augment">uvāthām</ending></person>
            <person type="first"><ending change="augment">uvahi</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending change="augment">uvata</ending></person>
            <person type="second"><ending change="augment">udhvam</ending></person>
            <person type="first"><ending change="augment">umahi</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular">
            <person type="third"><ending>utām</ending></person>
            <person type="second"><ending>uṣva</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>uvātām</ending></person>
            <person type="second"><ending>uvāthām</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>uvatām</ending></person>
            <person type="second"><ending>udhvam</ending></person>
          </number>
        </mood>
      </tense>
      <use paradigm="ī-optative" stem="uv"/>
    </voice>
    <default part="ppm" change="dental-n">uvāna</default>
    <default part="ppm" change="retroflex-n">uvāṇa</default>
  </paradigm>

  <!-- krīṇāti -->
  <paradigm name="āti-present" lemma="āti">
    <voice type="active">
      <tense type="present">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>āti</ending></person>
            <person type="second"><ending>āsi</ending></person>
            <person type="first"><ending>āmi</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>ītaḥ</ending></person>
            <person type="second"><ending>īthaḥ</ending></person>
            <person type="first"><ending>īvaḥ</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>anti</ending></person>
            <person type="second"><ending>ītha</ending></person>
            <person type="first"><ending>īmaḥ</ending></person>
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
            <person type="third"><ending change="augment">ītām</ending></person>
            <person type="second"><ending change="augment">ītam</ending></person>
            <person type="first"><ending change="augment">īva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending change="augment">an</ending></person>
            <person type="second"><ending change="augment">īta</ending></person>
            <person type="first"><ending change="augment">īma</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular">
            <person type="third"><ending>ātu</ending></person>
            <person type="second"><ending>īhi</ending></person>
            <person type="first"><ending>āni</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>ītām</ending></person>
            <person type="second"><ending>ītam</ending></person>
            <person type="first"><ending>āva</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>antu</ending></person>
            <person type="second"><ending>īta</ending></person>
            <person type="first"><ending>āma</ending></person>
          </number>
        </mood>
      </tense>
      <use paradigm="yā-optative" stem="ī"/>
    </voice>
    <default part="ppr" paradigm="athematic-participle">at</default>
  </paradigm>

  <!-- krīṇīte -->
  <paradigm name="īte-present" lemma="īte">
    <voice type="middle">
      <tense type="present">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending>īte</ending></person>
            <person type="second"><ending>īṣe</ending></person>
            <person type="first"><ending>e</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>āte</ending></person>
            <person type="second"><ending>āthe</ending></person>
            <person type="first"><ending>īvahe</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>ate</ending></person>
            <person type="second"><ending>īdhve</ending></person>
            <person type="first"><ending>īmahe</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="imperfect">
        <mood type="indicative">
          <number type="singular">
            <person type="third"><ending change="augment">īta</ending></person>
            <person type="second"><ending change="augment">īthāḥ</ending></person>
            <person type="first"><ending change="augment">i</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending change="augment">ātām</ending></person>
            <person type="second"><ending change="augment">āthām</ending></person>
            <person type="first"><ending change="augment">īvahi</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending change="augment">ata</ending></person>
            <person type="second"><ending change="augment">īdhvam</ending></person>
            <person type="first"><ending change="augment">īmahi</ending></person>
          </number>
        </mood>
      </tense>
      <tense type="present">
        <mood type="imperative">
          <number type="singular">
            <person type="third"><ending>ītām</ending></person>
            <person type="second"><ending>īṣva</ending></person>
          </number>
          <number type="dual">
            <person type="third"><ending>ātām</ending></person>
            <person type="second"><ending>āthām</ending></person>
          </number>
          <number type="plural">
            <person type="third"><ending>atām</ending></person>
            <person type="second"><ending>īdhvam</ending></person>
          </number>
        </mood>
      </tense>
      <use paradigm="ī-optative"/>
    </voice>
    <default part="ppm" change="dental-n">āna</default>
    <default part="ppm" change="retroflex-n">āṇa</default>
  </paradigm>
</paradigms>
