# language: de
Funktionalität: AVV Baulärm Nr. 6.7 – Bauphasen
  Im Mischgebiet gelten tags 60 und nachts 45 dB(A); nachts darf kein Messwert über 65 dB(A) liegen.

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "MI"
    Und eine Bauphase "Abbruch"
    Und eine Maschine "Hammer" mit einem Wirkpegel von 60 dB(A)
    Und sie läuft in der Bauphase "Abbruch"

  Regel: Jede Bauphase zählt für sich, und die lauteste entscheidet

    Grundlage:
      Angenommen eine Bauphase "Aushub"

    Szenariogrundriss: Der Aushub bringt <Pegel> dB(A)
      Angenommen eine Maschine "Bagger" mit einem Wirkpegel von <Pegel> dB(A)
      Und sie läuft in der Bauphase "Aushub"
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und nennen die Bauphasen tags "<Bauphasen>"
      Und gibt es <Hinweis> Hinweis mit "In der Bauphase „Aushub“ ist der zulässige Wert überschritten"
      Und gibt es eine Annahme mit "Jede Bauphase ist für sich beurteilt"
      Und gibt es keine Annahme mit "Ohne „phasen“"

      Beispiele:
        | Pegel | Ergebnis      | Hinweis | Bauphasen                                                         |
        | 60    | erfüllt       | keinen  | „Abbruch“ 60 dB(A) (maßgeblich); „Aushub“ 60 dB(A).               |
        | 61    | nicht erfüllt | einen   | „Abbruch“ 60 dB(A); „Aushub“ 61 dB(A) (überschritten, maßgeblich) |

    Szenariogrundriss: In der Überwachung bringt er <Pegel> dB(A)
      Angenommen es geht um eine Überwachung
      Und eine Maschine "Bagger" mit einem Wirkpegel von <Pegel> dB(A)
      Und sie läuft in der Bauphase "Aushub"
      Dann gibt es <Hinweis> Hinweis mit "In der Bauphase „Aushub“ beträgt die Überschreitung mehr als 5 dB"

      Beispiele:
        | Pegel | Hinweis |
        | 65    | keinen  |
        | 66    | einen   |

    Szenario: Eine Maschine ohne Bauphase läuft in allen
      Angenommen eine Maschine "Bagger" mit einem Wirkpegel von 57 dB(A)
      Und sie läuft in der Bauphase "Aushub"
      Und eine Maschine "Kran" mit einem Wirkpegel von 57 dB(A)
      Dann nennen die Bauphasen tags "„Abbruch“ 62 dB(A) (überschritten, maßgeblich); „Aushub“ 60 dB(A)."
      Und gibt es eine Annahme mit "Ohne „phasen“"

    Szenario: Eine Lücke in der leiseren Bauphase lässt die Prüfung offen
      Angenommen eine Maschine "Bagger" mit einem Wirkpegel von 40 dB(A)
      Und sie läuft in der Bauphase "Aushub"
      Und ihre Betriebsdauer tags ist unbekannt
      Dann lautet das Ergebnis tags "offen"
      Und nennen die Bauphasen tags "„Aushub“ unbekannt"
      Angenommen eine Maschine "Kran" mit einem Wirkpegel von 30 dB(A)
      Dann nennen die Bauphasen tags "„Aushub“ mindestens 30 dB(A)"

    Szenario: Nachts und für die Spitze können andere Bauphasen entscheiden
      Angenommen sie arbeitet nachts 1 Stunde
      Und eine Maschine "Pumpe" mit den Messwerten 66 dB(A)
      Und sie läuft in der Bauphase "Aushub"
      Und sie arbeitet tags 1 Stunde
      Und sie arbeitet nachts 1 Stunde
      Dann nennen die Bauphasen tags "„Abbruch“ 60 dB(A) (maßgeblich)"
      Und nennen die Bauphasen nachts "„Abbruch“ 50 dB(A) (überschritten); „Aushub“ 56 dB(A) (überschritten, maßgeblich)"
      Und nennen die Bauphasen für die Spitze nachts "„Abbruch“ unbekannt; „Aushub“ 66 dB(A) (überschritten, maßgeblich)"

    Szenario: Ein Bescheid bindet jede Bauphase
      Angenommen der Bescheid erlaubt dort 55 dB(A) tags
      Und eine Maschine "Bagger" mit einem Wirkpegel von 55 dB(A)
      Und sie läuft in der Bauphase "Aushub"
      Dann nennen die Bauphasen für den Bescheid tags "„Abbruch“ 60 dB(A) (überschritten, maßgeblich); „Aushub“ 55 dB(A)."

    Szenario: Ein Vorschlag muss für alle Bauphasen genügen
      Angenommen eine Maschine "Bagger" mit einem Wirkpegel von 64 dB(A)
      Und sie läuft in der Bauphase "Aushub"
      Dann gibt es tags einen Vorschlag mit "„Bagger“ wird um 4 dB leiser"
      Angenommen eine Maschine "Säge" mit einem Wirkpegel von 60 dB(A)
      Und sie läuft in der Bauphase "Abbruch"
      Dann gibt es tags keinen Vorschlag mit "„Bagger“"
      Und gibt es tags einen Vorschlag mit "insgesamt um 4 dB"
      Und gibt es einen Hinweis mit "die Baustelle kommt auf 63 dB(A)"

    Szenariogrundriss: Ohne Daten könnten sich die Bauphasen überschneiden
      Angenommen eine Maschine "Bagger" mit einem Wirkpegel von <Pegel> dB(A)
      Und sie läuft in der Bauphase "Aushub"
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "bevor die vorige endet"

      Beispiele:
        | Pegel | Vorbehalt |
        | 50    | keinen    |
        | 52    | einen     |

    Szenario: Eine Bauphase ohne Maschine und ein unbekannter Name werden zurückgewiesen
      Angenommen sie läuft in der Bauphase "Aushup"
      Dann wird der Fall zurückgewiesen mit "Keine Maschine nennt die Bauphase „Aushub“"
      Und wird der Fall zurückgewiesen mit "keine Bauphase „Aushup“. Möglich sind"

  Regel: Bauphasen mit einem gemeinsamen Tag zählen auch zusammen

    Grundlage:
      Angenommen die Bauphase dauert vom 01.04.2026 bis zum 20.04.2026
      Und eine Bauphase "Aushub"
      Und eine Maschine "Bagger" mit einem Wirkpegel von 60 dB(A)
      Und sie läuft in der Bauphase "Aushub"

    Szenario: Der Aushub beginnt am Tag nach dem Abbruch
      Angenommen die Bauphase dauert vom 21.04.2026 bis zum 31.05.2026
      Dann beträgt der Pegel tags 60 dB(A)
      Und nennen die Bauphasen tags nicht "Abbruch + Aushub"
      Und gibt es keinen Vorbehalt
      Und nennt der Entwurf der Nebenbestimmungen "„Aushub“ vom 21.04.2026 bis 31.05.2026"

    Szenariogrundriss: Der Aushub beginnt schon am <Beginn>
      Angenommen die Bauphase dauert vom <Beginn> bis zum 31.05.2026
      Dann beträgt der Pegel tags 63 dB(A)
      Und nennen die Bauphasen tags "„Abbruch + Aushub“ 63 dB(A) (überschritten, maßgeblich)"

      Beispiele:
        | Beginn     |
        | 20.04.2026 |
        | 01.03.2026 |

    Szenario: Daten gelten für alle Bauphasen oder für keine
      Dann wird der Fall zurückgewiesen mit "für alle Bauphasen oder für keine"
      Angenommen die Bauphase dauert vom 31.05.2026 bis zum 21.04.2026
      Dann wird der Fall zurückgewiesen mit "endet vor ihrem Beginn"
