# language: de
Funktionalität: DIN 45691 A.4 – Emissionskontingente je betroffenem Gebiet

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und der Plan setzt nachts für das Gebiet "Ost" als Emissionskontingent 58 dB fest
    Und der Plan setzt nachts für das Gebiet "West" als Emissionskontingent 59 dB fest
    Und ein Immissionsort im Gebiet "WA" bei (300; 50)

  Regel: Es gilt das Kontingent für das Gebiet, in dem der Ort liegt

    Szenariogrundriss: Im Gebiet <Name> stehen dem Vorhaben <Kontingent> dB(A) zu
      Angenommen er gehört zum Gebiet "<Name>"
      Dann lautet das Ergebnis für den Planwert nachts "<Ergebnis>"
      Und nennt die Herleitung für den Planwert nachts "für das Gebiet „<Name>“"
      Und gibt es einen Hinweis mit "rechtlich zu prüfen"
      Angenommen das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 35 dB(A) nachts
      Dann beträgt der Richtwert für das Kontingent nachts <Kontingent> dB(A)

      Beispiele:
        | Name | Ergebnis      | Kontingent |
        | Ost  | erfüllt       | 39,16      |
        | West | nicht erfüllt | 40,16      |

    Szenario: Ist das Gebiet des Orts nicht genannt oder hat es kein Kontingent, bleibt die Prüfung offen
      Dann lautet das Ergebnis für den Planwert nachts "offen"
      Und gibt es eine Rückfrage mit "Name des Gebiets"
      Angenommen er gehört zum Gebiet "Süd"
      Dann lautet das Ergebnis für den Planwert nachts "offen"
      Und gibt es eine Rückfrage mit "für das Gebiet „Süd“"

  Regel: Ein allgemeines Kontingent gilt für alle übrigen Gebiete

    Szenariogrundriss: Das besondere Kontingent geht dem allgemeinen vor (Gebiet <Name>)
      Angenommen der Plan setzt nachts als Emissionskontingent 50 dB fest
      Und er gehört zum Gebiet "<Name>"
      Dann beträgt der Pegel für den Planwert nachts <Pegel> dB(A)
      Und gibt es <Annahme> Annahme mit "es gilt das allgemeine"

      Beispiele:
        | Name | Pegel | Annahme |
        | Ost  | 39,16 | keine   |
        | Süd  | 31,16 | eine    |

    Szenario: Ein verschriebener Name fällt nicht auf das allgemeine Kontingent zurück
      Angenommen der Plan setzt nachts als Emissionskontingent 50 dB fest
      Und er gehört zum Gebiet "west"
      Dann wird der Fall zurückgewiesen mit "Möglich sind: Ost, West"
