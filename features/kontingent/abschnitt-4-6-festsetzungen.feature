# language: de
Funktionalität: DIN 45691 Abschnitt 4.6 – Festsetzungen

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und ein Immissionsort im Gebiet "WA" bei (300; 50)

  Regel: Der Plan nennt ganze dB für den Tag und für die Nacht

    Szenariogrundriss: Auf ein Kontingent mit Nachkommastellen wird hingewiesen (<Kontingent> dB)
      Angenommen der Plan setzt nachts als Emissionskontingent <Kontingent> dB fest
      Dann gibt es <Hinweis> Hinweis mit "in ganzen dB festzusetzen"

      Beispiele:
        | Kontingent | Hinweis |
        | 45         | keinen  |
        | 45,5       | einen   |

    Szenario: Tag und Nacht zählen je für sich
      Angenommen der Plan setzt nachts als Emissionskontingent 59 dB fest
      Dann gibt es für den Planwert tags keine Prüfung
      Und gibt es eine Annahme mit "tags „keine“"
      Angenommen der Plan setzt tags als Emissionskontingent 73 dB fest
      Dann lautet das Ergebnis für den Planwert tags "erfüllt"
      Und lautet das Ergebnis für den Planwert nachts "nicht erfüllt"
      Und gibt es keine Annahme mit "„keine“"

  Regel: Der Plan kann Summation und Relevanzgrenze ausschließen

    Szenariogrundriss: Das Ergebnis nennt den Ausschluss der <Regel>
      Angenommen der Plan setzt nachts als Emissionskontingent 45 dB fest
      Und der Plan schließt die <Regel> aus
      Dann gibt es einen Hinweis mit "schließt die <Regel> aus"
      Und gibt es keinen Hinweis mit "schließt die <andere> aus"

      Beispiele:
        | Regel          | andere         |
        | Summation      | Relevanzgrenze |
        | Relevanzgrenze | Summation      |
