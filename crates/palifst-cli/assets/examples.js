// Passages and words to try, by language code.

/** @type {Record<string, Record<string, string>>} */
export const EXAMPLES = {
  pi: {
    Dhammapada: "Na hi verena verāni, sammantīdha kudācanaṃ;\naverena ca sammanti, esa dhammo sanantano.",
    "a sutta":
      "Evaṃ me sutaṃ. Ekaṃ samayaṃ bhagavā sāvatthiyaṃ viharati jetavane anāthapiṇḍikassa ārāme. " +
      "Atha kho aññatarā devatā yena bhagavā tenupasaṅkami.",
    Devanagari: "सब्बपापस्स अकरणं, कुसलस्स उपसम्पदा।\nसचित्तपरियोदपनं, एतं बुद्धान सासनं॥",
  },
  sa: {
    Gītā: "karmaṇy evādhikāras te mā phaleṣu kadācana |\nmā karmaphalahetur bhūr mā te saṅgo 'stv akarmaṇi ||",
    Devanagari: "सत्यमेव जयते नानृतम्। विद्या ददाति विनयम्।",
  },
};

/** @type {Record<string, Record<string, string>>} */
export const EXAMPLE_WORDS = {
  pi: {
    analyze: "devāya",
    lemmatize: "gantvā",
    stem: "dhammassa",
    generate: "bhikkhu",
    split: "ajjuposatho",
    merge: "saki eva",
    derive: "bhavati",
  },
  sa: {
    analyze: "devāya",
    lemmatize: "gatvā",
    stem: "dharmasya",
    generate: "agni",
    split: "tathaiva",
    merge: "iti api",
    derive: "bhavati",
  },
};
