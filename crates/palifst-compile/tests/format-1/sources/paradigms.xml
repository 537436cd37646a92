<paradigms>
  <paradigm name="a-noun" lemma="a" guess="NOUN">
    <number type="singular">
      <case type="nominative"><ending>a</ending></case>
      <case type="accusative"><ending>an</ending></case>
    </number>
    <number type="plural"><case type="nominative accusative"><ending>ishi</ending></case></number>
    <form type="stem"><ending>a</ending></form>
  </paradigm>
  <paradigm name="particle"><ending/></paradigm>
</paradigms>
