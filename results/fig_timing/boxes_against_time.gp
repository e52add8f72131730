# The picture goes to standard output: gnuplot THIS_FILE > PICTURE
set encoding utf8
set terminal svg size 1680,1052 dynamic enhanced font 'sans-serif,13' background 'white'
set pointintervalbox 0.01
set multiplot

set title "ecoli, box size 5" noenhanced offset 0,-0.6
set key at screen 0.1667,0.6008 center top vertical maxrows 5 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data1 << END
0.003455611 141.6667
END
$data2 << END
0.003736297 628.3333
END
$data3 << END
0.003506961 141
END
$data4 << END
0.003182536 138.6667
END
$data5 << END
0.0001402663 497
END
$data6 << END
0.0002333243 433
END
$data7 << END
0.004020761 141.6667
END
$data8 << END
0.006801927 127
END
$data9 << END
0.004618659 133.3333
END
set margins at screen 0.0500, at screen 0.3214, at screen 0.6559, at screen 0.9658
unset logscale x
set xrange [0.000120095381:0.0079443635]
set logscale x
set xlabel "seconds per cover" noenhanced font ',14' offset 0,0.4
set xtics ("0.0002" 0.0002 0, "" 0.0003 1, "" 0.0004 1, "0.0005" 0.0005 0, "" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "0.002" 0.002 0, "" 0.003 1, "" 0.004 1, "0.005" 0.005 0, "" 0.006 1, "" 0.007 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [119.131954:669.831481]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 0.2,0
set ytics ("200" 200 0, "300" 300 0, "400" 400 0, "500" 500 0, "600" 600 0) noenhanced font ',13' offset 0.2,0
plot $data1 with points linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy" noenhanced, \
     $data2 with points linecolor rgb '#56B4E9' pointtype 15 pointsize 0.6 title "burning" noenhanced, \
     $data3 with points linecolor rgb '#999999' pointtype 5 pointsize 0.6 title "burning-through" noenhanced, \
     $data4 with points linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "cbb" noenhanced, \
     $data5 with points linecolor rgb '#CC79A7' pointtype 13 pointsize 0.6 title "random" noenhanced, \
     $data6 with points linecolor rgb '#E69F00' pointtype 11 pointsize 0.6 title "random-any" noenhanced, \
     $data7 with points linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "memb" noenhanced, \
     $data8 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal" noenhanced, \
     $data9 with points linecolor rgb '#882255' pointtype 9 pointsize 0.6 title "sampled" noenhanced
unset object 1

set title "yeast, box size 5" noenhanced offset 0,-0.6
set key at screen 0.5000,0.6008 center top vertical maxrows 5 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data10 << END
0.001230354 166.6667
END
$data11 << END
0.001338998 456.6667
END
$data12 << END
0.001370627 166.6667
END
$data13 << END
0.001235253 168.3333
END
$data14 << END
6.8111e-05 303.3333
END
$data15 << END
0.0001524727 286.6667
END
$data16 << END
0.00177912 164
END
$data17 << END
0.003395468 150
END
$data18 << END
0.001407867 158
END
set margins at screen 0.3833, at screen 0.6548, at screen 0.6559, at screen 0.9658
unset logscale x
set xrange [5.8251882e-05:0.0039701502]
set logscale x
set xlabel "seconds per cover" noenhanced font ',14' offset 0,0.4
set xtics ("" 6e-05 1, "" 7e-05 1, "" 8e-05 1, "" 9e-05 1, "0.0001" 0.0001 0, "0.0002" 0.0002 0, "" 0.0003 1, "" 0.0004 1, "0.0005" 0.0005 0, "" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "0.002" 0.002 0, "" 0.003 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [143.466643:477.462903]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 0.2,0
set ytics ("150" 150 0, "200" 200 0, "250" 250 0, "300" 300 0, "350" 350 0, "400" 400 0, "450" 450 0) noenhanced font ',13' offset 0.2,0
plot $data10 with points linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy" noenhanced, \
     $data11 with points linecolor rgb '#56B4E9' pointtype 15 pointsize 0.6 title "burning" noenhanced, \
     $data12 with points linecolor rgb '#999999' pointtype 5 pointsize 0.6 title "burning-through" noenhanced, \
     $data13 with points linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "cbb" noenhanced, \
     $data14 with points linecolor rgb '#CC79A7' pointtype 13 pointsize 0.6 title "random" noenhanced, \
     $data15 with points linecolor rgb '#E69F00' pointtype 11 pointsize 0.6 title "random-any" noenhanced, \
     $data16 with points linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "memb" noenhanced, \
     $data17 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal" noenhanced, \
     $data18 with points linecolor rgb '#882255' pointtype 9 pointsize 0.6 title "sampled" noenhanced
unset object 1

set title "power, box size 5" noenhanced offset 0,-0.6
set key at screen 0.8333,0.6008 center top vertical maxrows 5 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data19 << END
0.005965789 770
END
$data20 << END
0.007087456 1180.333
END
$data21 << END
0.007129223 748.3333
END
$data22 << END
0.006433977 778
END
$data23 << END
0.0002813243 1165
END
$data24 << END
0.0004737757 1252.667
END
$data25 << END
0.005294881 732.6667
END
$data26 << END
0.03554328 641
END
$data27 << END
0.004344999 704
END
set margins at screen 0.7167, at screen 0.9881, at screen 0.6559, at screen 0.9658
unset logscale x
set xrange [0.000231817005:0.0431339779]
set logscale x
set xlabel "seconds per cover" noenhanced font ',14' offset 0,0.4
set xtics ("" 0.0003 1, "" 0.0004 1, "0.0005" 0.0005 0, "" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "0.002" 0.002 0, "" 0.003 1, "" 0.004 1, "0.005" 0.005 0, "" 0.006 1, "" 0.007 1, "" 0.008 1, "" 0.009 1, "0.01" 0.01 0, "0.02" 0.02 0, "" 0.03 1, "" 0.04 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [624.049342:1286.69206]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 0.6,0
set ytics ("700" 700 0, "800" 800 0, "900" 900 0, "1000" 1000 0, "1100" 1100 0, "1200" 1200 0) noenhanced font ',13' offset 0.2,0
plot $data19 with points linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy" noenhanced, \
     $data20 with points linecolor rgb '#56B4E9' pointtype 15 pointsize 0.6 title "burning" noenhanced, \
     $data21 with points linecolor rgb '#999999' pointtype 5 pointsize 0.6 title "burning-through" noenhanced, \
     $data22 with points linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "cbb" noenhanced, \
     $data23 with points linecolor rgb '#CC79A7' pointtype 13 pointsize 0.6 title "random" noenhanced, \
     $data24 with points linecolor rgb '#E69F00' pointtype 11 pointsize 0.6 title "random-any" noenhanced, \
     $data25 with points linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "memb" noenhanced, \
     $data26 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal" noenhanced, \
     $data27 with points linecolor rgb '#882255' pointtype 9 pointsize 0.6 title "sampled" noenhanced
unset object 1

set title "minnesota, box size 5" noenhanced offset 0,-0.6
set key at screen 0.1667,0.1008 center top vertical maxrows 5 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data28 << END
0.002867838 477
END
$data29 << END
0.003142654 534
END
$data30 << END
0.004354276 472
END
$data31 << END
0.002613832 483
END
$data32 << END
0.000209924 613
END
$data33 << END
0.000243967 753
END
$data34 << END
0.002955803 455
END
$data35 << END
5.512815 363
END
$data36 << END
0.001410536 430
END
set margins at screen 0.0500, at screen 0.3214, at screen 0.1559, at screen 0.4658
unset logscale x
set xrange [0.000139729994:8.28220297]
set logscale x
set xlabel "seconds per cover" noenhanced font ',14' offset 0,0.4
set xtics ("" 0.0002 1, "" 0.0003 1, "" 0.0004 1, "" 0.0005 1, "" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "" 0.002 1, "" 0.003 1, "" 0.004 1, "" 0.005 1, "" 0.006 1, "" 0.007 1, "" 0.008 1, "" 0.009 1, "0.01" 0.01 0, "" 0.02 1, "" 0.03 1, "" 0.04 1, "" 0.05 1, "" 0.06 1, "" 0.07 1, "" 0.08 1, "" 0.09 1, "0.1" 0.1 0, "" 0.2 1, "" 0.3 1, "" 0.4 1, "" 0.5 1, "" 0.6 1, "" 0.7 1, "" 0.8 1, "" 0.9 1, "1" 1 0, "" 2 1, "" 3 1, "" 4 1, "" 5 1, "" 6 1, "" 7 1, "" 8 1) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [352.55842:775.301297]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 0.2,0
set ytics ("400" 400 0, "500" 500 0, "600" 600 0, "700" 700 0) noenhanced font ',13' offset 0.2,0
plot $data28 with points linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy" noenhanced, \
     $data29 with points linecolor rgb '#56B4E9' pointtype 15 pointsize 0.6 title "burning" noenhanced, \
     $data30 with points linecolor rgb '#999999' pointtype 5 pointsize 0.6 title "burning-through" noenhanced, \
     $data31 with points linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "cbb" noenhanced, \
     $data32 with points linecolor rgb '#CC79A7' pointtype 13 pointsize 0.6 title "random" noenhanced, \
     $data33 with points linecolor rgb '#E69F00' pointtype 11 pointsize 0.6 title "random-any" noenhanced, \
     $data34 with points linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "memb" noenhanced, \
     $data35 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal" noenhanced, \
     $data36 with points linecolor rgb '#882255' pointtype 9 pointsize 0.6 title "sampled" noenhanced
unset object 1

set title "internet-as-2000, box size 5" noenhanced offset 0,-0.6
set key at screen 0.5000,0.1008 center top vertical maxrows 5 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data37 << END
0.005970394 127.3333
END
$data38 << END
0.006515189 1776
END
$data39 << END
0.006882625 140.6667
END
$data40 << END
0.006229406 128
END
$data41 << END
0.000172243 577.3333
END
$data42 << END
0.000385937 432
END
$data43 << END
0.007993488 122.6667
END
$data44 << END
0.01247413 120
END
$data45 << END
0.003375684 122
END
set margins at screen 0.3833, at screen 0.6548, at screen 0.1559, at screen 0.4658
unset logscale x
set xrange [0.00014512654:0.014804878]
set logscale x
set xlabel "seconds per cover" noenhanced font ',14' offset 0,0.4
set xtics ("0.0002" 0.0002 0, "" 0.0003 1, "" 0.0004 1, "0.0005" 0.0005 0, "" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "0.002" 0.002 0, "" 0.003 1, "" 0.004 1, "0.005" 0.005 0, "" 0.006 1, "" 0.007 1, "" 0.008 1, "" 0.009 1, "0.01" 0.01 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [107.738463:1978.12363]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 0.6,0
set ytics ("200" 200 0, "" 300 1, "" 400 1, "500" 500 0, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0) noenhanced font ',13' offset 0.2,0
plot $data37 with points linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy" noenhanced, \
     $data38 with points linecolor rgb '#56B4E9' pointtype 15 pointsize 0.6 title "burning" noenhanced, \
     $data39 with points linecolor rgb '#999999' pointtype 5 pointsize 0.6 title "burning-through" noenhanced, \
     $data40 with points linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "cbb" noenhanced, \
     $data41 with points linecolor rgb '#CC79A7' pointtype 13 pointsize 0.6 title "random" noenhanced, \
     $data42 with points linecolor rgb '#E69F00' pointtype 11 pointsize 0.6 title "random-any" noenhanced, \
     $data43 with points linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "memb" noenhanced, \
     $data44 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal" noenhanced, \
     $data45 with points linecolor rgb '#882255' pointtype 9 pointsize 0.6 title "sampled" noenhanced
unset object 1

set title "internet-as-2006, box size 5" noenhanced offset 0,-0.6
set key at screen 0.8333,0.1008 center top vertical maxrows 5 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data46 << END
0.0391976 335
END
$data47 << END
0.04769701 12204
END
$data48 << END
0.04836132 352
END
$data49 << END
0.02818191 338
END
$data50 << END
0.0006556 1775
END
$data51 << END
0.001872131 1389
END
$data52 << END
0.06434151 313
END
$data53 << END
0.08900237 312
END
$data54 << END
0.01234449 313
END
set margins at screen 0.7167, at screen 0.9881, at screen 0.1559, at screen 0.4658
unset logscale x
set xrange [0.000538677009:0.108320854]
set logscale x
set xlabel "seconds per cover" noenhanced font ',14' offset 0,0.4
set xtics ("" 0.0006 1, "" 0.0007 1, "" 0.0008 1, "" 0.0009 1, "0.001" 0.001 0, "0.002" 0.002 0, "" 0.003 1, "" 0.004 1, "0.005" 0.005 0, "" 0.006 1, "" 0.007 1, "" 0.008 1, "" 0.009 1, "0.01" 0.01 0, "0.02" 0.02 0, "" 0.03 1, "" 0.04 1, "0.05" 0.05 0, "" 0.06 1, "" 0.07 1, "" 0.08 1, "" 0.09 1, "0.1" 0.1 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [269.439144:14131.7551]
set logscale y
set ylabel "mean number of boxes N_{B}" enhanced font ',14' offset 1.0,0
set ytics ("" 300 1, "" 400 1, "500" 500 0, "" 600 1, "" 700 1, "" 800 1, "" 900 1, "1000" 1000 0, "2000" 2000 0, "" 3000 1, "" 4000 1, "5000" 5000 0, "" 6000 1, "" 7000 1, "" 8000 1, "" 9000 1, "10000" 10000 0) noenhanced font ',13' offset 0.2,0
plot $data46 with points linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "greedy" noenhanced, \
     $data47 with points linecolor rgb '#56B4E9' pointtype 15 pointsize 0.6 title "burning" noenhanced, \
     $data48 with points linecolor rgb '#999999' pointtype 5 pointsize 0.6 title "burning-through" noenhanced, \
     $data49 with points linecolor rgb '#D55E00' pointtype 5 pointsize 0.6 title "cbb" noenhanced, \
     $data50 with points linecolor rgb '#CC79A7' pointtype 13 pointsize 0.6 title "random" noenhanced, \
     $data51 with points linecolor rgb '#E69F00' pointtype 11 pointsize 0.6 title "random-any" noenhanced, \
     $data52 with points linecolor rgb '#009E73' pointtype 9 pointsize 0.6 title "memb" noenhanced, \
     $data53 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "optimal" noenhanced, \
     $data54 with points linecolor rgb '#882255' pointtype 9 pointsize 0.6 title "sampled" noenhanced
unset object 1
unset multiplot
