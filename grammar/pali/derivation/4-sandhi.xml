<?xml version="1.0" encoding="UTF-8"?>
<!-- Sandhi inside the word. -->
<cascade>
  <block>
    <try>
      <rule c="13 vā paro asarūpo" before="vibhatti" source="[e o]#a|e#i" target="$1" example="karonti coressati">After an unlike vowel, the second vowel may be the one that is lost.</rule>
    </try>
    <otherwise>
      <rule c="83 saralopo 'mādesappaccayādimhi saralope tu pakati" source="[@(sara)]" rcontext="#[@(sara)]" target="" example="bhavanti puriso">A vowel is lost before the vowel of an ending, which stays as it is.</rule>
    </otherwise>
  </block>
  <rule c="31 vaggantaṃ vā vagge" source="ṃ" rcontext="[@(vagga)]" target="%(nasal $R)" example="muñcati">Before a stop, ṃ becomes the nasal of its class.</rule>
</cascade>
