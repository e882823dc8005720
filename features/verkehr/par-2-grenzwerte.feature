# language: de
Funktionalität: 16. BImSchV § 2 – Immissionsgrenzwerte

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Straße"

  Regel: Abs. 1 – Der aufgerundete Pegel darf den Grenzwert nicht überschreiten

    Szenariogrundriss: <Pegel> dB(A) bei einem Grenzwert von 59 dB(A)
      Angenommen ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>" nach "§ 2 Abs. 1"
      Und nennt die Begründung tags "<Zahl>"
      Und gibt es <Anspruch> Hinweis mit "§ 42 BImSchG"
      Und gibt es <Annahme> Annahme mit "vor dem Aufrunden"

      Beispiele:
        | Pegel | Ergebnis      | Zahl       | Anspruch | Annahme |
        | 59    | erfüllt       | 59 dB(A)   | keinen   | keine   |
        | 59,04 | erfüllt       | 59 dB(A)   | keinen   | eine    |
        | 59,05 | nicht erfüllt | um 0,05 dB | einen    | keine   |
        | 63,4  | nicht erfüllt | um 4,4 dB  | einen    | keine   |

    Szenario: Das Industriegebiet hat keinen Grenzwert
      Angenommen ein Immissionsort im Gebiet "GI"
      Und ein Beurteilungspegel von 80 dB(A) tags
      Dann lautet das Ergebnis tags "nicht anwendbar"

  Regel: Abs. 2 – Andere Flächen ordnet die Behörde zu, den Außenbereich nicht wie ein Wohngebiet

    Szenariogrundriss: <Gebiet>, geschützt wie <Zuordnung>: 60 dB(A) ergeben „<Ergebnis>“
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Beurteilungspegel von 60 dB(A) tags
      Dann lautet das Ergebnis tags "offen" nach "§ 2 Abs. 2"
      Angenommen die Behörde schützt ihn wie "<Zuordnung>"
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Gebiet       | Zuordnung | Ergebnis      |
        | Außenbereich | MI        | erfüllt       |
        | Außenbereich | Altenheim | nicht erfüllt |
        | Außenbereich | WA        | offen         |
        | Sondergebiet | WA        | nicht erfüllt |

    Szenariogrundriss: Im Gebiet <Gebiet> gelten mit einer Zuordnung zu <Zuordnung> die strengeren <Grenzwert> dB(A)
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und die Behörde schützt ihn wie "<Zuordnung>"
      Und ein Beurteilungspegel von 60 dB(A) tags
      Dann beträgt der Richtwert tags <Grenzwert> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Gebiet | Zuordnung | Grenzwert | Ergebnis      |
        | WA     | MI        | 59        | nicht erfüllt |
        | MI     | WA        | 59        | nicht erfüllt |

    Szenario: Seit März 2021 braucht das urbane Gebiet keine Zuordnung und keinen Vorbehalt
      Angenommen der Stichtag ist der 01.03.2021
      Und ein Immissionsort im Gebiet "MU"
      Und ein Beurteilungspegel von 60 dB(A) tags
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es keine Annahme mit "urbane Gebiete"

  Regel: Abs. 3 – Es gilt nur der Grenzwert der Zeit, in der ein Ort genutzt wird

    Szenariogrundriss: Bei Nutzung nur <Nutzung> wird <sonst> nicht geprüft
      Angenommen ein Immissionsort im Gebiet "WA"
      Und er wird nur <Nutzung> genutzt
      Und ein Beurteilungspegel von 45 dB(A) <Nutzung>
      Und ein Beurteilungspegel von 70 dB(A) <sonst>
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <sonst> keine Prüfung
      Und gibt es einen Hinweis mit "nur <Nutzung> genutzt"

      Beispiele:
        | Nutzung | sonst  |
        | tags    | nachts |
        | nachts  | tags   |

  Regel: Ein Kleingarten zählt tags wie ein Mischgebiet und ist nachts nicht geschützt

    Szenariogrundriss: <Pegel> dB(A) im Kleingarten
      Angenommen ein Immissionsort im Gebiet "Kleingarten"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Und ein Beurteilungspegel von 60 dB(A) nachts
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es nachts keine Prüfung
      Und gibt es eine Annahme mit "wie ein Mischgebiet"

      Beispiele:
        | Pegel | Ergebnis      |
        | 64    | erfüllt       |
        | 64,1  | nicht erfüllt |

    Szenario: Wie ein Wohngebiet geschützt, ist er es auch nachts
      Angenommen ein Immissionsort im Gebiet "Kleingarten"
      Und die Behörde schützt ihn wie "WA"
      Und ein Beurteilungspegel von 50 dB(A) nachts
      Dann lautet das Ergebnis nachts "nicht erfüllt"

  Regel: Eine Zuordnung ohne Grenzwert wird erfragt

    Szenario: Ein Mischgebiet, geschützt wie eine Pflegeanstalt
      Angenommen ein Immissionsort im Gebiet "MI"
      Und die Behörde schützt ihn wie "Pflegeanstalt"
      Und ein Beurteilungspegel von 60 dB(A) tags
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "Wie welches Gebiet"
