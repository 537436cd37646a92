<!-- Changes that a stem makes in any ending. -->
<paradigms>
  <!-- n becomes ṇ after r, ṛ or ṣ (Aṣṭādhyāyī 8.4.1, 8.4.2): rāmeṇa, aryamṇā, kriyamāṇa, kartrīṇām. -->
  <adjust stem="(r|ṛ|ṝ|ṣ)(TRANSPARENT)*$" from="^(VOWEL|)n(VOWEL)" to="$1ṇ$2"/>
  <adjust stem="(r|ṛ|ṝ|ṣ)(TRANSPARENT)*$" from="^(am|ay|ayam|av)ān(VOWEL)" to="$1āṇ$2"/>
  <adjust stem="(CONSONANT|VOWEL)$" from="^(r|uṣ)īnām" to="$1īṇām"/>
  <!-- n becomes ñ after j (8.4.40): rājñā. -->
  <adjust stem="j$" from="^n(VOWEL)" to="ñ$1"/>
</paradigms>
