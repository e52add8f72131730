# The picture goes to standard output: gnuplot THIS_FILE > PICTURE
set encoding utf8
set terminal svg size 1200,2422 dynamic enhanced font 'sans-serif,13' background 'white'
set pointintervalbox 0.01
set multiplot

set title "flower-2-2" noenhanced offset 0,-0.6
set key at screen 0.1667,0.8761 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data1 << END
0 1.968297 1.861932 2.074662
1 2.978264 2.886402 3.070127
2 2.900565 2.619572 3.181558
3 1.02309 0.9613095 1.084871
4 1.008397 0.946195 1.070599
5 0.9953519 0.940165 1.050539
6 1.00371 0.9204623 1.086957
END
$data2 << END
0.2 2.0268
1.2 2.977488
2.2 2.961022
3.2 0.9326591
4.2 1.040882
5.2 0.9949615
6.2 1.035638
END
$data3 << END
-0.2 2
0.8 3
1.8 3
2.8 1
3.8 1
4.8 1
5.8 1
END
set margins at screen 0.0700, at screen 0.3167, at screen 0.9001, at screen 0.9851
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.830018469:3.27200213]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0) noenhanced font ',13' offset 0.2,0
plot $data1 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data2 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data3 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "flower-2-3" noenhanced offset 0,-0.6
set key at screen 0.5000,0.8761 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data4 << END
0 2.266332 2.121041 2.411624
1 3.301503 3.199152 3.403854
2 3.28848 2.876083 3.700878
3 1.237846 1.162619 1.313074
4 0.9972869 0.937442 1.057132
5 0.9710101 0.8249145 1.117106
6 0.9683757 0.8115157 1.125236
END
$data5 << END
0.2 2.206222
1.2 3.333995
2.2 3.340344
3.2 1.27601
4.2 1.00569
5.2 0.9847184
6.2 0.9903219
END
$data6 << END
-0.2 2.321928
0.8 3.321928
1.8 3.321928
2.8 1.321928
3.8 1
4.8 1
5.8 1
END
set margins at screen 0.4033, at screen 0.6500, at screen 0.9001, at screen 0.9851
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.695941261:3.81645211]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0, "3.5" 3.5 0) noenhanced font ',13' offset 0.2,0
plot $data4 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data5 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data6 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "flower-3-3" noenhanced offset 0,-0.6
set key at screen 0.8333,0.8761 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data7 << END
0 1.621131 1.543398 1.698865
1 3.572222 3.463725 3.68072
2 3.509525 3.096114 3.922937
3 1.03754 0.9699933 1.105087
4 0.9950518 0.935176 1.054928
5 0.6085565 0.5642861 0.6528269
6 0.6055452 0.5483767 0.6627138
END
$data8 << END
0.2 1.643085
1.2 3.663897
2.2 3.677143
3.2 0.9751402
4.2 1.024984
5.2 0.6302454
6.2 0.6459913
END
$data9 << END
-0.2 1.63093
0.8 3.584963
1.8 3.584963
2.8 1
3.8 1
4.8 0.6309298
5.8 0.6309298
END
set margins at screen 0.7367, at screen 0.9833, at screen 0.9001, at screen 0.9851
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.413394311:4.0579194]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("0.5" 0.5 0, "1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0, "3.5" 3.5 0, "4" 4 0) noenhanced font ',13' offset 0.2,0
plot $data7 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data8 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data9 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "flower-2-4" noenhanced offset 0,-0.6
set key at screen 0.1667,0.7333 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data10 << END
0 2.539715 2.39793 2.6815
1 3.572222 3.463725 3.68072
2 3.469948 3.16299 3.776906
3 1.545006 1.441509 1.648504
4 1.035466 0.9679452 1.102987
5 0.9854539 0.8898141 1.081094
6 1.020404 0.9010948 1.139713
END
$data11 << END
0.2 2.56541
1.2 3.577203
2.2 3.488931
3.2 1.511469
4.2 1.041408
5.2 0.9873621
6.2 1.028246
END
$data12 << END
-0.2 2.584963
0.8 3.584963
1.8 3.584963
2.8 1.584963
3.8 1
4.8 1
5.8 1
END
set margins at screen 0.0700, at screen 0.3167, at screen 0.7572, at screen 0.8423
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.774330379:3.89238957]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0, "3.5" 3.5 0) noenhanced font ',13' offset 0.2,0
plot $data10 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data11 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data12 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "flower-2-6" noenhanced offset 0,-0.6
set key at screen 0.5000,0.7333 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data13 << END
0 2.929233 2.755055 3.103411
1 3.990765 3.870733 4.110797
2 3.908748 3.588737 4.228759
3 1.914717 1.785823 2.04361
4 1.032902 0.9347982 1.131005
5 1.007976 0.8966604 1.119291
6 1.04114 0.8894879 1.192792
END
$data14 << END
0.2 2.955856
1.2 3.906055
2.2 3.813486
3.2 1.92219
4.2 1.028197
5.2 0.9794259
6.2 1.007043
END
$data15 << END
-0.2 3
0.8 4
1.8 4
2.8 2
3.8 1
4.8 1
5.8 1
END
set margins at screen 0.4033, at screen 0.6500, at screen 0.7572, at screen 0.8423
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.755916995:4.36233031]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0, "3.5" 3.5 0, "4" 4 0) noenhanced font ',13' offset 0.2,0
plot $data13 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data14 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data15 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "flower-3-4" noenhanced offset 0,-0.6
set key at screen 0.8333,0.7333 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data16 << END
0 1.73359 1.645512 1.821667
1 3.794695 3.680285 3.909105
2 3.841544 3.385944 4.297143
3 1.157635 1.065853 1.249417
4 0.9865147 0.9072838 1.065746
5 0.6357812 0.5576327 0.7139297
6 0.6272075 0.5351147 0.7193003
END
$data17 << END
0.2 1.784843
1.2 3.726708
2.2 3.763981
3.2 1.123502
4.2 0.9835128
5.2 0.6203145
6.2 0.6100872
END
$data18 << END
-0.2 1.771244
0.8 3.807355
1.8 3.807355
2.8 1.140314
3.8 1
4.8 0.6309298
5.8 0.6309298
END
set margins at screen 0.7367, at screen 0.9833, at screen 0.7572, at screen 0.8423
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.384633585:4.44762464]
set ylabel "exponent" noenhanced font ',14' offset -0.6,0
set ytics ("1" 1 0, "2" 2 0, "3" 3 0, "4" 4 0) noenhanced font ',13' offset 0.2,0
plot $data16 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data17 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data18 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "flower-4-4" noenhanced offset 0,-0.6
set key at screen 0.1667,0.5904 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data19 << END
0 1.481028 1.410889 1.551167
1 3.990765 3.870733 4.110797
2 4.149196 3.702981 4.595411
3 1.04169 0.9723662 1.111014
4 0.985896 0.9244976 1.047294
5 0.4986612 0.4546408 0.5426815
6 0.491628 0.4385157 0.5447403
END
$data20 << END
0.2 1.533318
1.2 3.970008
2.2 4.012496
3.2 1.01074
4.2 0.9496917
5.2 0.4952003
6.2 0.4702876
END
$data21 << END
-0.2 1.5
0.8 4
1.8 4
2.8 1
3.8 1
4.8 0.5
5.8 0.5
END
set margins at screen 0.0700, at screen 0.3167, at screen 0.6144, at screen 0.6994
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.272239937:4.76168667]
set ylabel "exponent" noenhanced font ',14' offset -0.6,0
set ytics ("1" 1 0, "2" 2 0, "3" 3 0, "4" 4 0) noenhanced font ',13' offset 0.2,0
plot $data19 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data20 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data21 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "flower-6-6" noenhanced offset 0,-0.6
set key at screen 0.5000,0.5904 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data22 << END
0 1.376624 1.311166 1.442082
1 4.542639 4.399929 4.68535
2 4.728938 4.067114 5.390763
3 1.058795 0.9932937 1.124296
4 0.9433951 0.8400109 1.046779
5 0.3940925 0.3475556 0.4406295
6 0.3717849 0.3118897 0.4316801
END
$data23 << END
0.2 1.43058
1.2 4.49315
2.2 4.702743
3.2 1.007451
4.2 0.9500397
5.2 0.3885872
6.2 0.3691732
END
$data24 << END
-0.2 1.386853
0.8 4.584963
1.8 4.584963
2.8 1
3.8 1
4.8 0.3868528
5.8 0.3868528
END
set margins at screen 0.4033, at screen 0.6500, at screen 0.6144, at screen 0.6994
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.108734797:5.59391813]
set ylabel "exponent" noenhanced font ',14' offset -0.6,0
set ytics ("1" 1 0, "2" 2 0, "3" 3 0, "4" 4 0, "5" 5 0) noenhanced font ',13' offset 0.2,0
plot $data22 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data23 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data24 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "modular-2-1" noenhanced offset 0,-0.6
set key at screen 0.8333,0.5904 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data25 << END
0 1.483764 1.409721 1.557808
1 3.301503 3.199152 3.403854
2 3.353322 2.890456 3.816188
3 0.8666166 0.8009788 0.9322544
4 0.9887836 0.9236941 1.053873
5 0.6467447 0.6113051 0.6821842
6 0.6394905 0.5847179 0.6942631
END
$data26 << END
0.2 1.506107
1.2 3.294204
2.2 3.320229
3.2 0.8532666
4.2 0.9779805
5.2 0.6446937
6.2 0.6304978
END
$data27 << END
-0.2 1.464974
0.8 3.321928
1.8 3.321928
2.8 0.8340438
3.8 1
4.8 0.6309298
5.8 0.6309298
END
set margins at screen 0.7367, at screen 0.9833, at screen 0.6144, at screen 0.6994
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.455459063:3.94544725]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("0.5" 0.5 0, "1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0, "3.5" 3.5 0) noenhanced font ',13' offset 0.2,0
plot $data25 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data26 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data27 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "modular-3-1" noenhanced offset 0,-0.6
set key at screen 0.1667,0.4476 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data28 << END
0 1.800736 1.692048 1.909425
1 2.713335 2.605083 2.821587
2 2.723546 2.408223 3.03887
3 0.7748873 0.687355 0.8624196
4 0.987271 0.9227359 1.051806
5 1.032711 0.9633929 1.102029
6 1.019566 0.9240399 1.115091
END
$data29 << END
0.2 1.794453
1.2 2.743698
2.2 2.76618
3.2 0.7559509
4.2 0.9940752
5.2 1.051013
6.2 1.044786
END
$data30 << END
-0.2 1.771244
0.8 2.771244
1.8 2.771244
2.8 0.7712437
3.8 1
4.8 1
5.8 1
END
set margins at screen 0.0700, at screen 0.3167, at screen 0.4715, at screen 0.5566
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.593294408:3.13293091]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0) noenhanced font ',13' offset 0.2,0
plot $data28 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data29 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data30 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "modular-3-2" noenhanced offset 0,-0.6
set key at screen 0.5000,0.4476 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data31 << END
0 1.906482 1.800757 2.012208
1 2.81345 2.556048 3.070852
2 2.752047 2.385034 3.119059
3 0.8813572 0.81529 0.9474244
4 1.018625 0.9364527 1.100798
5 0.9572868 0.885884 1.02869
6 0.9751166 0.8679817 1.082252
END
$data32 << END
0.2 1.856474
1.2 2.991548
2.2 2.955133
3.2 0.8183365
4.2 1.035047
5.2 1.051301
6.2 1.088146
END
$data33 << END
-0.2 1.892789
0.8 2.892789
1.8 2.892789
2.8 0.8927893
3.8 1
4.8 1
5.8 1
END
set margins at screen 0.4033, at screen 0.6500, at screen 0.4715, at screen 0.5566
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.723139265:3.21121018]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0) noenhanced font ',13' offset 0.2,0
plot $data31 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data32 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data33 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "modular-2-2" noenhanced offset 0,-0.6
set key at screen 0.8333,0.4476 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data34 << END
0 1.620386 1.542791 1.697982
1 3.572222 3.463725 3.68072
2 3.51755 3.108582 3.926519
3 1.036283 0.9717277 1.100838
4 0.9900856 0.9280401 1.052131
5 0.6175638 0.5754987 0.6596289
6 0.611441 0.5548481 0.6680339
END
$data35 << END
0.2 1.647724
1.2 3.623836
2.2 3.650111
3.2 0.9767503
4.2 1.021716
5.2 0.6299558
6.2 0.6436361
END
$data36 << END
-0.2 1.63093
0.8 3.584963
1.8 3.584963
2.8 1
3.8 1
4.8 0.6309298
5.8 0.6309298
END
set margins at screen 0.7367, at screen 0.9833, at screen 0.4715, at screen 0.5566
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.419981289:4.06138538]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("0.5" 0.5 0, "1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0, "3.5" 3.5 0, "4" 4 0) noenhanced font ',13' offset 0.2,0
plot $data34 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data35 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data36 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "modular-3-3" noenhanced offset 0,-0.6
set key at screen 0.1667,0.3047 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data37 << END
0 1.955064 1.851539 2.058588
1 2.994261 2.904287 3.084235
2 2.93922 2.435139 3.443302
3 1.043473 0.9397399 1.147205
4 1.026139 0.961228 1.091051
5 0.9645703 0.8892914 1.039849
6 0.9897837 0.8903489 1.089218
END
$data38 << END
0.2 2.033256
1.2 3.026875
2.2 2.975243
3.2 0.9468936
4.2 1.028383
5.2 0.9803447
6.2 1.00817
END
$data39 << END
-0.2 2
0.8 3
1.8 3
2.8 1
3.8 1
4.8 1
5.8 1
END
set margins at screen 0.0700, at screen 0.3167, at screen 0.3287, at screen 0.4137
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.787130944:3.5454622]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0, "3.5" 3.5 0) noenhanced font ',13' offset 0.2,0
plot $data37 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data38 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data39 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "modular-5-2" noenhanced offset 0,-0.6
set key at screen 0.5000,0.3047 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data40 << END
0 2.220631 2.047299 2.393964
1 2.535223 2.450029 2.620417
2 2.44001 2.058434 2.821585
3 0.804277 0.676918 0.9316359
4 1.014296 0.9455738 1.083019
5 1.433374 1.31424 1.552508
6 1.453866 1.297966 1.609766
END
$data41 << END
0.2 2.258143
1.2 2.549234
2.2 2.527397
3.2 0.6785366
4.2 1.06612
5.2 1.446455
6.2 1.542095
END
$data42 << END
-0.2 2.26186
0.8 2.543959
1.8 2.543959
2.8 0.796886
3.8 1
4.8 1.464974
5.8 1.464974
END
set margins at screen 0.4033, at screen 0.6500, at screen 0.3287, at screen 0.4137
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.591131322:2.90737206]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0) noenhanced font ',13' offset 0.2,0
plot $data40 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data41 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data42 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "flower-5-6" noenhanced offset 0,-0.6
set key at screen 0.8333,0.3047 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data43 << END
0 1.456074 1.385525 1.526623
1 4.412549 4.272335 4.552764
2 4.581942 3.983363 5.18052
3 1.115069 1.044355 1.185782
4 0.9689833 0.8957038 1.042263
5 0.4328168 0.3645836 0.5010499
6 0.4193922 0.3460617 0.4927227
END
$data44 << END
0.2 1.534461
1.2 4.364181
2.2 4.471867
3.2 1.04957
4.2 0.9527094
5.2 0.4266822
6.2 0.4065041
END
$data45 << END
-0.2 1.489896
0.8 4.459432
1.8 4.459432
2.8 1.05922
3.8 1
4.8 0.4306766
5.8 0.4306766
END
set margins at screen 0.7367, at screen 0.9833, at screen 0.3287, at screen 0.4137
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.152683314:5.37389857]
set ylabel "exponent" noenhanced font ',14' offset -0.6,0
set ytics ("1" 1 0, "2" 2 0, "3" 3 0, "4" 4 0, "5" 5 0) noenhanced font ',13' offset 0.2,0
plot $data43 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data44 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data45 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "flower-5-8" noenhanced offset 0,-0.6
set key at screen 0.1667,0.1618 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data46 << END
0 1.585184 1.51048 1.659888
1 4.661871 4.516655 4.807087
2 4.935551 4.356874 5.514227
3 1.20289 1.104803 1.300978
4 0.9621324 0.9009656 1.023299
5 0.4318945 0.377811 0.4859781
6 0.4155397 0.3571824 0.4738971
END
$data47 << END
0.2 1.61843
1.2 4.670304
2.2 4.81476
3.2 1.182398
4.2 0.9304595
5.2 0.4328892
6.2 0.4027858
END
$data48 << END
-0.2 1.593693
0.8 4.70044
1.8 4.70044
2.8 1.163016
3.8 1
4.8 0.4306766
5.8 0.4306766
END
set margins at screen 0.0700, at screen 0.3167, at screen 0.1858, at screen 0.2709
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.150900568:5.72050888]
set ylabel "exponent" noenhanced font ',14' offset -0.6,0
set ytics ("1" 1 0, "2" 2 0, "3" 3 0, "4" 4 0, "5" 5 0) noenhanced font ',13' offset 0.2,0
plot $data46 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data47 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data48 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "modular-4-3" noenhanced offset 0,-0.6
set key at screen 0.5000,0.1618 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data49 << END
0 2.242723 2.068095 2.417351
1 2.817498 2.536029 3.098968
2 2.584027 1.933766 3.234289
3 0.9358791 0.8326728 1.039085
4 1.026415 0.9553573 1.097472
5 1.278497 1.153119 1.403875
6 1.312268 1.154743 1.469793
END
$data50 << END
0.2 2.248147
1.2 2.754187
2.2 2.709043
3.2 0.8268869
4.2 1.147391
5.2 1.233961
6.2 1.415836
END
$data51 << END
-0.2 2.182658
0.8 2.729716
1.8 2.729716
2.8 0.9207988
3.8 1
4.8 1.26186
5.8 1.26186
END
set margins at screen 0.4033, at screen 0.6500, at screen 0.1858, at screen 0.2709
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.730590858:3.33058517]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0, "3" 3 0) noenhanced font ',13' offset 0.2,0
plot $data49 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data50 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data51 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "modular-6-2" noenhanced offset 0,-0.6
set key at screen 0.8333,0.1618 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data52 << END
0 2.34321 2.162879 2.523542
1 2.462511 2.387428 2.537595
2 2.395664 2.02963 2.761699
3 0.7508368 0.6312393 0.8704343
4 0.9979909 0.9374297 1.058552
5 1.587839 1.460188 1.715491
6 1.584649 1.425035 1.744263
END
$data53 << END
0.2 2.335486
1.2 2.475722
2.2 2.478693
3.2 0.6642891
4.2 1.047896
5.2 1.602182
6.2 1.678921
END
$data54 << END
-0.2 2.402174
0.8 2.472886
1.8 2.472886
2.8 0.7712437
3.8 1
4.8 1.63093
5.8 1.63093
END
set margins at screen 0.7367, at screen 0.9833, at screen 0.1858, at screen 0.2709
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.54602092:2.846917]
set ylabel "exponent" noenhanced font ',14' offset 0.2,0
set ytics ("1" 1 0, "1.5" 1.5 0, "2" 2 0, "2.5" 2.5 0) noenhanced font ',13' offset 0.2,0
plot $data52 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data53 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data54 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "exact" noenhanced
unset object 1

set title "ecoli" noenhanced offset 0,-0.6
set key at screen 0.1667,0.0190 center top vertical maxrows 1 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data55 << END
0 3.46784 2.576414 4.359267
1 2.383014 1.778148 2.987881
2 1.959951 1.830649 2.089254
3 2.688526 1.926142 3.45091
4 1.082943 0.1564508 2.009436
5 2.938691 1.970753 3.906629
6 3.182436 0.2649486 6.099923
END
$data56 << END
0.2 5.870962
1.2 2.180063
2.2 2.089681
3.2 -0.144676
4.2 1.440713
5.2 2.507451
6.2 3.612516
END
set margins at screen 0.0700, at screen 0.3167, at screen 0.0429, at screen 0.1280
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.394459997:6.3497072]
set ylabel "exponent" noenhanced font ',14' offset -0.6,0
set ytics ("0" 0 0, "1" 1 0, "2" 2 0, "3" 3 0, "4" 4 0, "5" 5 0, "6" 6 0) noenhanced font ',13' offset 0.2,0
plot $data55 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data56 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced
unset object 1

set title "csphd" noenhanced offset 0,-0.6
set key at screen 0.5000,0.0190 center top vertical maxrows 1 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data57 << END
0 2.0181 1.607399 2.4288
1 2.603701 2.498727 2.708674
2 3.480434 2.719407 4.241462
3 0.824065 0.6095022 1.038628
4 0.6143156 0.01404675 1.214585
5 0.7725236 0.5938521 0.951195
6 0.4745733 -0.001961446 0.9511081
END
$data58 << END
0.2 1.298638
1.2 3.612347
2.2 5.252451
3.2 1.204492
4.2 0.6465403
5.2 1.258402
6.2 0.8136073
END
set margins at screen 0.4033, at screen 0.6500, at screen 0.0429, at screen 0.1280
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [-0.212137933:5.46262721]
set ylabel "exponent" noenhanced font ',14' offset -0.6,0
set ytics ("0" 0 0, "1" 1 0, "2" 2 0, "3" 3 0, "4" 4 0, "5" 5 0) noenhanced font ',13' offset 0.2,0
plot $data57 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data58 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced
unset object 1

set title "www" noenhanced offset 0,-0.6
set key at screen 0.8333,0.0190 center top vertical maxrows 2 Left reverse samplen 2 spacing 1.05
set xtics norotate center
$data59 << END
0 4.392117 3.295227 5.489006
1 2.376933 2.195564 2.558303
2 2.243389 2.130098 2.35668
3 1.666228 0.4658901 2.866567
4 1.006499 0.9347019 1.078296
5 3.125369 1.882663 4.368075
6 3.145681 1.87493 4.416432
7 3.066322 1.366151 4.766492
END
$data60 << END
0.2 4.811909
1.2 2.405311
2.2 2.396237
3.2 0.8597412
4.2 1.107403
5.2 3.189782
6.2 3.532375
END
$data61 << END
-0.2 4.8
0.8 2.4
1.8 2.2
2.8 0.68
3.8 1.22
END
set margins at screen 0.7367, at screen 0.9833, at screen 0.0429, at screen 0.1280
unset logscale x
set xrange [-0.6:7.6]
set xlabel "" noenhanced font ',14' offset 0,0.4
set xtics ("d_B" 0 0, "γ" 1 0, "δ" 2 0, "α" 3 0, "β" 4 0, "d_k" 5 0, "d_m" 6 0, "d_e" 7 0) noenhanced font ',13' offset 0,0.1
unset logscale y
set yrange [0.264965411:5.6899309]
set ylabel "exponent" noenhanced font ',14' offset -0.6,0
set ytics ("1" 1 0, "2" 2 0, "3" 3 0, "4" 4 0, "5" 5 0) noenhanced font ',13' offset 0.2,0
plot $data59 with yerrorbars linewidth 1.4 linecolor rgb '#0072B2' pointtype 7 pointsize 0.6 title "measured" noenhanced, \
     $data60 with points linecolor rgb '#D55E00' pointtype 4 pointsize 0.84 title "predicted" noenhanced, \
     $data61 with points linecolor rgb '#000000' pointtype 7 pointsize 0.6 title "published" noenhanced
unset object 1
unset multiplot
