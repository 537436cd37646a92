<!-- Numerals from five to nineteen. Two, three, four and six are in irregular/. -->
<paradigms>
  <!-- pañcan -->
  <paradigm name="an-numeral" lemma="an">
    <gender type="masculine neuter feminine">
      <number type="plural">
        <case type="nominative accusative"><ending>a</ending></case>
        <case type="instrumental"><ending>abhiḥ</ending></case>
        <case type="dative ablative"><ending>abhyaḥ</ending></case>
        <case type="genitive"><ending>ānām</ending></case>
        <case type="locative"><ending>asu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>a</ending></form>
  </paradigm>

  <!-- kati -->
  <paradigm name="kati-numeral" lemma="i">
    <gender type="masculine neuter feminine">
      <number type="plural">
        <case type="nominative accusative"><ending>i</ending></case>
        <case type="instrumental"><ending>ibhiḥ</ending></case>
        <case type="dative ablative"><ending>ibhyaḥ</ending></case>
        <case type="genitive"><ending>īnām</ending></case>
        <case type="locative"><ending>iṣu</ending></case>
      </number>
    </gender>
    <form type="stem"><ending>i</ending></form>
  </paradigm>
</paradigms>
