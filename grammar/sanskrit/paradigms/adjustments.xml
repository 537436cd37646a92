<!-- Changes that a stem makes in any ending. -->
<paradigms>
  <!-- n becomes ṇ after r, ṛ or ṣ (Aṣṭādhyāyī 8.4.1, 8.4.2): rāmeṇa, aryamṇā, kārayāṇi, kartrīṇām. -->
  <adjust stem="(r|ṛ|ṝ|ṣ)(TRANSPARENT)*$" from="^(VOWEL|)n(VOWEL)" to="$1ṇ$2"/>
  <adjust stem="(r|ṛ|ṝ|ṣ)(TRANSPARENT)*$" from="^(ay|av)ān(VOWEL)" to="$1āṇ$2"/>
  <adjust stem="(CONSONANT|VOWEL)$" from="^(r|uṣ)īnām" to="$1īṇām"/>
  <!-- n becomes ñ after j (8.4.40): rājñā. -->
  <adjust stem="j$" from="^n(VOWEL)" to="ñ$1"/>

  <!-- These two change nothing. They choose a default part by the same rule: kriyamāṇa, gamyamāna. -->
  <change name="retroflex-n">
    <rewrite from="(r|ṛ|ṝ|ṣ)(TRANSPARENT)*$" to="$1$2"/>
  </change>

  <!-- Every other stem. -->
  <change name="dental-n">
    <rewrite from="(OPAQUE)(TRANSPARENT)*$" to="$1$2"/>
    <rewrite from="^(TRANSPARENT)*$" to="$1"/>
  </change>
</paradigms>
