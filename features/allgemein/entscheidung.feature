# language: de
Funktionalität: Aus mehreren Gründen wird eine Entscheidung
  Für eine Prüfung können mehrere Absätze passen. Die Rangfolge wählt einen, Ausnahmen gehen dem Regelfall vor,
  und der Fall ist so gut wie seine schlechteste Prüfung. Die Beispiele stammen aus der TA Lärm.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Szenario: Von zwei passenden Absätzen entscheidet der vorrangige
    Angenommen ein Beurteilungspegel von 30 dB(A) nachts
    Dann lautet das Ergebnis nachts "erfüllt" nach "Nr. 3.2.1 Abs. 1"

  Szenario: Eine Ausnahme ersetzt das Ergebnis des Regelfalls
    Angenommen ein Beurteilungspegel von 50 dB(A) nachts
    Und die Behörde hat eine Notsituation festgestellt
    Dann lautet das Ergebnis nachts "bedingt erfüllt" nach "Nr. 7.1"

  Szenario: Von zwei Ausnahmen entscheidet die vorrangige
    Angenommen ein Beurteilungspegel von 50 dB(A) nachts
    Und die Behörde hat eine Notsituation festgestellt
    Und dort gelten nachts die besonderen Umstände "Standortbindung"
    Dann lautet das Ergebnis nachts "bedingt erfüllt" nach "Nr. 7.1"

  Szenario: Die schlechteste Prüfung bestimmt den Fall
    Angenommen ein Beurteilungspegel von 41 dB(A) nachts
    Und der Beurteilungspegel tags ist unbekannt
    Dann lautet das Ergebnis tags "offen"
    Und lautet das Gesamtergebnis "nicht erfüllt"
