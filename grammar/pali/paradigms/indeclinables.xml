<paradigms>
  <paradigm name="indeclinable">
    <ending/>
  </paradigm>
</paradigms>
