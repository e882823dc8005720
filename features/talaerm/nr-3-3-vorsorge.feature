# language: de
Funktionalität: TA Lärm Nr. 3.3 – Vorsorgepflicht

  Regel: Das Maß der Vorsorge bestimmt die Behörde; das Ergebnis erinnert sie daran

    Szenariogrundriss: Vorsorge gehört nur zur Genehmigung nach § 4 BImSchG (<Anlass>, <Pflicht>)
      Angenommen eine Prüfung nach "TA Lärm"
      Und es geht um eine <Anlass>
      Und die Anlage ist <Pflicht>
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann gibt es <Hinweis> Hinweis mit "Vorsorgepflicht"
      Und lautet das Gesamtergebnis "erfüllt"

      Beispiele:
        | Anlass      | Pflicht                     | Hinweis |
        | Genehmigung | genehmigungsbedürftig       | einen   |
        | Genehmigung | nicht genehmigungsbedürftig | keinen  |
        | Überwachung | genehmigungsbedürftig       | keinen  |
