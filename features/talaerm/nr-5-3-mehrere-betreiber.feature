# language: de
Funktionalität: TA Lärm Nr. 5.3 – Anlagen mehrerer Betreiber

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und es geht um eine Überwachung
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Die Behörde wählt die Adressaten auch nach der Höhe der Beiträge

    Szenario: Drei Betreiber teilen sich die Überschreitung
      Angenommen ein Beurteilungspegel von 40 dB(A) nachts
      Und der Betreiber "Mühle" verursacht dort 37 dB(A) nachts
      Und der Betreiber "Sägewerk" verursacht dort 37 dB(A) nachts
      Dann beträgt die Gesamtbelastung nachts 43,02 dB(A)
      Und gibt es einen Hinweis mit "geprüfte Anlage entfallen 40,0 dB(A) oder 50 %"
      Und gibt es einen Hinweis mit "„Mühle“ entfallen 37,0 dB(A) oder 25 %"
      Und gibt es einen Hinweis mit "Lärmminderungsplan"

    Szenariogrundriss: Ein anderer Betreiber trägt bis 34 dB(A) nicht relevant bei (<Pegel> dB(A))
      Angenommen ein Beurteilungspegel von 40 dB(A) nachts
      Und der Betreiber "Mühle" verursacht dort <Pegel> dB(A) nachts
      Dann gibt es <Hinweis> Hinweis mit "„Mühle“ liegt mindestens 6 dB unter"

      Beispiele:
        | Pegel | Hinweis |
        | 34    | einen   |
        | 35    | keinen  |

    Szenario: Ohne Überschreitung gibt es nichts zu verteilen
      Angenommen ein Beurteilungspegel von 39 dB(A) nachts
      Und der Betreiber "Mühle" verursacht dort 33 dB(A) nachts
      Dann gibt es keinen Hinweis mit "Nr. 5.3"
