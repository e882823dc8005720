# language: de
Funktionalität: DIN 45691 – Vorbehalte, wo der Fall schweigt
  Am Immissionsort kommt vom Emissionskontingent 18,84 dB weniger an. Im Wohngebiet gelten nachts 40 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)

  Regel: Eine nicht genannte Vorbelastung könnte den Planwert um 15 dB senken

    Szenariogrundriss: Ohne jede Angabe, bei einem Kontingent von <Kontingent> dB
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent <Kontingent> dB fest
      Dann lautet das Ergebnis für den Planwert nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Vorbelastung"
      Angenommen keine Vorbelastung
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Kontingent | Vorbehalt |
        | 43,8       | keinen    |
        | 43,9       | einen     |

    Szenariogrundriss: Mit einer Angabe nur für den Tag, bei einem Kontingent von <Kontingent> dB
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent <Kontingent> dB fest
      Und eine Vorbelastung von 52 dB(A) tags
      Und zur Vorbelastung nachts schweigt der Plan
      Dann lautet das Ergebnis für den Planwert nachts "<Ergebnis>"
      Und gibt es <Vorbehalt> Vorbehalt mit "Vorbelastung"

      Beispiele:
        | Kontingent | Ergebnis      | Vorbehalt |
        | 43,8       | erfüllt       | keinen    |
        | 43,9       | erfüllt       | einen     |
        | 59         | nicht erfüllt | keinen    |

    Szenario: Die Suche findet auch ohne die Vorbelastung der Nacht Kontingente, die bestehen
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und eine Vorbelastung von 52 dB(A) tags
      Und zur Vorbelastung nachts schweigt der Plan
      Wenn die Kontingente mit dem Ziel Summe gesucht werden
      Dann ergibt die Gegenprobe "erfüllt"

    Szenario: Die Gegenprobe für die Nacht lässt den Planwert des Tages stehen
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 40 dB fest
      Und der Plan setzt tags als Emissionskontingent 70 dB fest
      Und keine Vorbelastung
      Und zur Vorbelastung nachts schweigt der Plan
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es keinen Vorbehalt

  Regel: Der Gesamt-Immissionswert

    Szenariogrundriss: Liegt er tags 3 dB unter dem Richtwert, könnte er es auch nachts: Kontingent <Kontingent> dB
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent <Kontingent> dB fest
      Und keine Vorbelastung
      Und ein Gesamt-Immissionswert von 52 dB(A) tags
      Dann lautet das Ergebnis für den Planwert nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "nur zu einer Zeit"

      Beispiele:
        | Kontingent | Vorbehalt |
        | 55,8       | keinen    |
        | 55,9       | einen     |

    Szenariogrundriss: Über dem Richtwert braucht er eine Begründung: Kontingent <Kontingent> dB
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent <Kontingent> dB fest
      Und keine Vorbelastung
      Und ein Gesamt-Immissionswert von 43 dB(A) nachts
      Dann lautet das Ergebnis für den Planwert nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "nicht begründen"

      Beispiele:
        | Kontingent | Vorbehalt |
        | 58,8       | keinen    |
        | 58,9       | einen     |

    Szenario: Ein leiser Plan verträgt die Absenkung wie die Vorbelastung
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 40 dB fest
      Und ein Gesamt-Immissionswert von 52 dB(A) tags
      Dann lautet das Ergebnis für den Planwert nachts "erfüllt"
      Und gibt es keinen Vorbehalt

  Regel: Der Plan könnte Relevanzgrenze und Summation ausschließen

    Szenariogrundriss: <Pegel> dB(A) bei einem Kontingent von 21,16 dB(A)
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 40 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "ausschließ"
      Angenommen der Plan schließt nichts aus
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Pegel | Vorbehalt |
        | 21,2  | keinen    |
        | 21,3  | einen     |

    Szenariogrundriss: <Pegel> dB(A) von einer der beiden Flächen mit je 30 dB(A)
      Angenommen die Teilfläche "TF 2" mit dem Umriss (0; 100) (100; 100) (100; 200) (0; 200)
      Und ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts für "IO 1" als Immissionskontingent 30; 30 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und das Vorhaben belegt die Teilfläche "TF 2"
      Und die Quellen auf "TF 1" verursachen dort <Pegel> dB(A) nachts
      Und die Quellen auf "TF 2" verursachen dort 20 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "ausschließ"
      Angenommen der Plan schließt die Summation aus
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und gibt es <Auflage> Auflage mit "Die Quellen auf TF 2 dürfen für sich höchstens 30 dB(A)"

      Beispiele:
        | Pegel | Vorbehalt | Ergebnis      | Auflage |
        | 30    | keinen    | erfüllt       | eine    |
        | 31    | einen     | nicht erfüllt | keine   |

  Regel: Ein Ort ohne Gebietsnamen könnte in einem Gebiet mit besonderen Kontingenten liegen

    Szenariogrundriss: Für den Plan zählt das höhere: <Kontingent> dB
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 55 dB fest
      Und der Plan setzt nachts für das Gebiet "Ost" als Emissionskontingent <Kontingent> dB fest
      Und keine Vorbelastung
      Dann gibt es <Vorbehalt> Vorbehalt mit "allgemeinen Kontingente"

      Beispiele:
        | Kontingent | Vorbehalt |
        | 58         | keinen    |
        | 59         | einen     |

    Szenariogrundriss: Für ein Vorhaben zählt das niedrigere: <Kontingent> dB
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 55 dB fest
      Und der Plan setzt nachts für das Gebiet "Ost" als Emissionskontingent <Kontingent> dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 31 dB(A) nachts
      Dann gibt es <Vorbehalt> Vorbehalt mit "allgemeinen Kontingente"

      Beispiele:
        | Kontingent | Vorbehalt |
        | 50         | keinen    |
        | 49         | einen     |

  Regel: Ein Plan, der besteht, sagt nichts über einen Betrieb

    Szenario: Ein Beurteilungspegel ohne Vorhaben
      Angenommen ein Immissionsort im Gebiet "WA" bei (300; 50)
      Und der Plan setzt nachts als Emissionskontingent 40 dB fest
      Dann gibt es keinen Vorbehalt
      Angenommen ein Beurteilungspegel von 45 dB(A) nachts
      Dann gibt es einen Vorbehalt mit "nur für den Plan"
