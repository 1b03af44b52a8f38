namespace Markov.Tests;

public class TypedTableTests
{
    private const string Weather = "1/2 1/2; 1/4 3/4";

    [Theory]
    [InlineData("     sun rain\nsun  1/2 1/2\nrain 1/4 3/4")]
    [InlineData(",sun,rain\nsun,0.5,0.5\nrain,0.25,0.75\n")]
    [InlineData(",sun,rain\rsun,0.5,0.5\rrain,0.25,0.75")]
    [InlineData("\uFEFFfrom,sun,rain\r\nsun,.5,.5\r\nrain,.25,.75\r\n")]
    [InlineData("sun,rain\nsun,0.5,0.5\nrain,0.25,0.75")]
    [InlineData("sun, rain\n0.5, 0.5\n0.25, 0.75")]
    [InlineData("# sun rain\n0.5 0.5\n0.25 0.75")]
    [InlineData("sun,0.5,0.5\nrain,0.25,0.75")]
    [InlineData("sun 0,5 0,5\nrain 0,25 0,75")]
    [InlineData(";sun;rain\nsun;0,5;0,5\nrain;0,25;0,75")]
    [InlineData("Weather, by day\n;sun;rain\nsun;0,5;0,5\nrain;0,25;0,75")]
    [InlineData(",sun,rain\nsun,\"0,5\",\"0,5\"\nrain,\"0,25\",\"0,75\"")]
    [InlineData("sep=:\n:sun:rain\nsun:0,5:0,5\nrain:0,25:0,75")]
    [InlineData("\tsun\train\nsun\t50%\t50 %\nrain\t25\u00A0%\t75,0%")]
    [InlineData("\t\tsun\train\nsun\t\t0.5\t0.5\nrain\t0.25\t0.75")]
    [InlineData("sun\u00A0rain\nsun\u00A050 %\u00A050 %\nrain\u00A0¼\u00A0¾")]
    [InlineData(",sun,rain\nsun,5E-1,5e−1\nrain,2.5×10^-1,=3/4")]
    [InlineData("rain,sun,\n0.5,0.5,sun\n0.75,0.25,rain")]
    [InlineData(",sun,rain,Remarks\nsun,0.5,0.5,checked\nrain,0.25,0.75,")]
    [InlineData("%,rain,sun\nsun,50%,50%\nrain,75%,25%")]
    [InlineData("Table 1,rain,sun\nsun,0.5,0.5\nrain,0.75,0.25")]
    [InlineData(",rain,sun\nsun,0.5,0.5\nrain,0.75,0.25")]
    [InlineData("Weather in 2024,,,,\n,,,,\n,,sun,rain,\n,sun,0.5,0.5,\n\n,rain,0.25,0.75,\nSource: a diary,,,,")]
    [InlineData("Table 2: the weather in 2024\n\nsun rain\nsun 0.5 0.5\nrain 0.25 0.75\nTaken from a diary of 31 days")]
    [InlineData(",sun,rain,Total\nsun,0.5,0.5,1\nrain,0.25,0.75,1")]
    [InlineData(",sun,rain,Sum\nsun,0.5,0.5,1\nrain,0.25,0.75,1\nSum,0.75,1.25,2")]
    [InlineData(",sun,rain\nsun,0.5,0.5\nrain,0.25,0.75\nTotal,0.75,1.25")]
    [InlineData("\"\",\"sun\",\"rain\"\n\"1\",0.5,0.5\n\"2\",0.25,0.75")]
    [InlineData("\"\",\"V1\",\"V2\"\n\"sun\",0.5,0.5\n\"rain\",0.25,0.75")]
    [InlineData("\"sun\" \"rain\"\n\"1\" 0.5 0.5\n\"2\" 0.25 0.75")]
    [InlineData(",state,sun,rain\n0,sun,0.5,0.5\n1,rain,0.25,0.75")]
    [InlineData("Unnamed: 0,sun,rain\n0,0.5,0.5\n1,0.25,0.75")]
    [InlineData(",0,1\nsun,0.5,0.5\nrain,0.25,0.75")]
    [InlineData("to     sun  rain\nfrom\nsun   0.50  0.50\nrain  0.25  0.75")]
    [InlineData(",,To,\n,,sun,rain\nFrom,sun,0.5,0.5\n,rain,0.25,0.75")]
    [InlineData(",to sun,to rain\nfrom sun,0.5,0.5\nfrom rain,0.25,0.75")]
    [InlineData(",sun,rain\nSUN,0.5,0.5\n Rain ,0.25,0.75")]
    [InlineData("| | sun | rain |\n|---|:-:|--:|\n| **sun** | 1/2 | $\\frac{1}{2}$ |\n| **rain** | 1/4 | 3/4 |")]
    [InlineData("     | sun rain\n-----+--------\nsun  | 1/2 1/2\nrain | 1/4 3/4")]
    [InlineData(
        "\\begin{tabular}{l|cc}\\hline\n & \\text{sun} & rain \\\\ \\hline\nsun & $\\tfrac12$ & 0{,}5 "
            + "\\\\\nrain & 25\\% & \\frac{3}{4} \\\\ % wet\n\\end{tabular}"
    )]
    [InlineData("P = \\bordermatrix{ & sun & rain \\cr sun & .5 & .5 \\cr rain & .25 & .75 }")]
    [InlineData("from,to,probability\nsun,sun,0.5\nsun,rain,0.5\nrain,sun,0.25\nrain,rain,0.75")]
    [InlineData(",p,target,source\n0,0.5,sun,sun\n1,0.5,Rain,sun\n2,0.25,sun,rain\n3,0.75,rain,rain", "Rain")]
    [InlineData("sun sun 0.5\nsun rain 0.5\nrain sun 0.25\nrain rain 0.75")]
    [InlineData("sun -> sun 0.5\nsun -> rain 0.5\nrain -> sun 0.25\nrain -> rain 0.75")]
    [InlineData("sun  light rain\nsun  0.5  0.5\nlight rain  0.25  0.75", "light rain")]
    [InlineData("light rain sun\nsun 0.5 0.5\nlight rain 0.75 0.25", "light rain")]
    [InlineData("\"\",\"sun\",\"light.rain\"\n\"sun\",0.5,0.5\n\"light rain\",0.25,0.75", "light rain")]
    [InlineData(",sun,\"rain, \"\"hail\"\"\"\nsun,0.5,0.5\n\"rain, \"\"hail\"\"\",0.25,0.75", "rain, \"hail\"")]
    [InlineData(",sun,дождь 雨\nsun,0.5,0.5\nДОЖДЬ 雨,0.25,0.75", "дождь 雨")]
    [InlineData(",sun,grêle\nsun,0.5,0.5\ngre\u0302le,0.25,0.75", "grêle")]
    [InlineData(",Sun,sun\nsun,0.5,0.5\nSun,0.75,0.25", "Sun")]
    [InlineData(",sun ,sun\nsun,0.5,0.5\nsun ,0.75,0.25", "sun ")]
    [InlineData(",sun,All\nsun,0.5,0.5\n'All',0.25,0.75", "All")]
    public void Read_EachLabelledForm_GivesTheWeather(string text, string second = "rain") =>
        AssertRead(text, $"sun|{second}", Weather);

    [Theory]
    [InlineData("[1/2 1/2; 1/4 3/4]")]
    [InlineData("1/2 1/2; 1/4 3/4")]
    [InlineData("[0,5 0,5; 0,25 0,75]")]
    [InlineData("% weather\nP = [0.5, ...\n 0.5; % sun\n 0.25, 0.75];")]
    [InlineData("P =\n\n    0.5000    0.5000\n    0.2500    0.7500")]
    [InlineData("P = np.array([[0.5, 0.5],\n  [0.25, 0.75]], dtype=float)")]
    [InlineData("[[0.5  0.5 ]\n [0.25\n  0.75]]")]
    [InlineData("{{1/2, 1/2}, {1/4, 3/4}}")]
    [InlineData("5.000000000000000000e-01 5.000000000000000000e-01\n2.500000000000000000e-01 7.500000000000000000e-01")]
    [InlineData("⎡0.5 0.5⎤\n⎣0.25 0.75⎦")]
    [InlineData("$$P = \\begin{pmatrix} \\frac{1}{2} & \\frac{1}{2} \\\\ \\frac14 & \\dfrac{3}{4} \\end{pmatrix}$$")]
    [InlineData("0.5,0.5,,\n0.25,0.75,,\n,,,")]
    [InlineData("The weather as a chain\n0.5,0.5\n0.25,0.75")]
    [InlineData("Transition matrix\n0.5 0.5\n0.25 0.75")]
    [InlineData("0,0,0.5\n0,1,0.5\n1,0,0.25\n1,1,0.75")]
    [InlineData("0,1\n0.5,0.5\n0.25,0.75")]
    [InlineData(",0,1\n0,0.5,0.5\n1,0.25,0.75")]
    [InlineData(",0.0,1.0\n0,0.5,0.5\n1,0.25,0.75")]
    [InlineData("from,1,0\n0,0.5,0.5\n1,0.75,0.25")]
    [InlineData("Weather model\n  1 0\n0 0.5 0.5\n1 0.75 0.25")]
    [InlineData("\"\",\"X0\",\"X1\"\n\"0\",0.5,0.5\n\"1\",0.25,0.75")]
    [InlineData("from,to,p\n0,0,0.5\n0,1,0.5\n1,0,0.25\n1,1,0.75")]
    public void Read_EachNumberedForm_GivesTheWeather(string text) => AssertRead(text, "0|1", Weather);

    [Theory]
    [InlineData("1", "0", "1")]
    [InlineData(",a\na,1", "a", "1")]
    [InlineData("  a\na 1", "a", "1")]
    [InlineData("0,1\n1,0", "0|1", "0 1; 1 0")]
    [InlineData("2,1,0\n0,1,0\n0,0,1\n1,0,0", "2|1|0", "0 1 0; 0 0 1; 1 0 0")]
    [InlineData(",1\n1,", "0|1", "0 1; 1 0")]
    [InlineData(",1\n,1", "0|1", "0 1; 0 1")]
    [InlineData(",a,b\na,-,1\nb,1,—", "a|b", "0 1; 1 0")]
    [InlineData(",a,b\na,,\nb,−2,1\u202F000", "a|b", "0 0; -2 1000")]
    [InlineData("    a    b\na        2\nb   3", "a|b", "0 2; 3 0")]
    [InlineData("     [,1] [,2]\n[1,] 0.50 0.50\n[2,] 0.25 0.75", "1|2", Weather)]
    [InlineData("  2 1\n2 .5 .5\n1 .25 .75", "2|1", Weather)]
    [InlineData("       (0, 1) (1, 0)\n(0, 1) .5 .5\n(1, 0) .25 .75", "(0, 1)|(1, 0)", Weather)]
    [InlineData("State 1 State 2\nState 1 0.5 0.5\nState 2 0.25 0.75", "State 1|State 2", Weather)]
    [InlineData("a;b\n-1.500;1.500\n0,5;-0,5", "a|b", "-1500 1500; 1/2 -1/2")]
    [InlineData("a\tb\n-1,500\t1,500\n0.5\t-0.5", "a|b", "-1500 1500; 1/2 -1/2")]
    [InlineData("a;b\n1,000;0,000\n0,250;0,750", "a|b", "1 0; 1/4 3/4")]
    [InlineData("0.333333333333333,0.666666666666667\n0.30000000000000004,0.7", "0|1", "1/3 2/3; 3/10 7/10")]
    [InlineData(
        "0.500000000000001,0.499999999999999\n0,1",
        "0|1",
        "500000000000001/1000000000000000 499999999999999/1000000000000000; 0 1"
    )]
    public void Read_ShapesThatCouldMislead_AreReadAsMeant(string text, string states, string entries) =>
        AssertRead(text, states, entries);

    [Theory]
    [InlineData("", "no table")]
    [InlineData(",a,b\na,0.5,O.5\nb,0,1", "Line 2, column 3: \"O.5\" is not a number")]
    [InlineData("a,b,\n1,0,a\n2-Jan,1,b", "Line 3, column 1")]
    [InlineData("The weather, 2024\n0.5,0.5\n0.25,0.75", "Line 1 names \"2024\"")]
    [InlineData(",a,b\na,0.5,NA\nb,0,1", "not taken as 0")]
    [InlineData(",a,b\na,02-Jan,0.5\nb,0,1", "Line 2, column 2: \"02-Jan\" is a date")]
    [InlineData(";a;b\na;0;1\nb;01.04.2024;3/4", "Line 3, column 2: \"01.04.2024\" is a date")]
    [InlineData(",a,a\na,0.5,0.5\na,0,1", "Line 1, column 3: the name \"a\" is a duplicate")]
    [InlineData(",a,b\na,0.5,0.5\nA,0,1", "Line 3, column 1: the row \"A\" is a duplicate")]
    [InlineData(",sun,rain\nsun,0.5,0.5\nrian,0,1", "Did you mean \"rain\"?")]
    [InlineData("rain snu\nsun 0.5 0.5\nrain 0 1", "has no column of that name")]
    [InlineData(",a,b,c\na,0.5,0.5,0\nb,0,1,0", "the column \"c\" has no row")]
    [InlineData(",a,b\na,1\nb,0,1", "Line 2 has 1 entry")]
    [InlineData(",a,b\na,0,5,0,5\nb,0,25,0,75", "semicolons")]
    [InlineData("1,0\n0.5,0.5\n0.2,0.8", "3 rows of 2 entries")]
    [InlineData("[0 1; 1 0; 0.5 0.5]", "3 rows of 2 entries")]
    [InlineData("[1 1; 1 1]/2", "\"/2\" is not part")]
    [InlineData("np.array([[0, 1], [1, 0]]).T", "\".T\" is not part")]
    [InlineData("Q =\n 1.0e-03 *\n -1 1\n 2 -2", "factor")]
    [InlineData("\\frac{1}{2}\\begin{pmatrix} -1 & 1 \\\\ 1 & -1 \\end{pmatrix}", "factor")]
    [InlineData("a\tb\n-1,500\t1,500\n2\t-2", "decimals or thousands")]
    [InlineData(",1,2\n1,,3\n2,4,", "could be the states' names")]
    [InlineData(
        "from,to,rate\na,b,1\nb,a,2\na,b,3",
        "Line 4, column 3: the arrow from \"a\" to \"b\" is a duplicate of the one on line 2"
    )]
    [InlineData("from,to,rate\na,b,1\nb,a,", "has no value")]
    [InlineData(",a,b\n\"a,0.5,0.5\nb,0,1", "never closed")]
    public void Read_FaultyOrAmbiguous_NamesThePlaceAndCause(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<MarkovException>(() => TypedTable.Read<Fraction>(text, null)).Message);

    [Theory]
    [InlineData("1-p p\np 1-p", "0|1", "1-p|p|p|1-p")]
    [InlineData("[1 - p p; q 1 - q]", "0|1", "1-p|p|q|1-q")]
    [InlineData("[1 - p, p; q, 1 - q]", "0|1", "1-p|p|q|1-q")]
    [InlineData("   b    a\na  p    1-p\nb  1-q  q", "a|b", "1-p|p|q|1-q")]
    [InlineData("      up        down\nup    -(λ + μ)  λ + μ\ndown  2λ        -2λ", "up|down", "-λ-μ|λ+μ|2λ|-2λ")]
    [InlineData(",up,down\nup,,lambda\ndown,mu,", "up|down", "0|λ|μ|0")]
    [InlineData("from,to,rate\nup,down,2λ\ndown,up,μ", "up|down", "0|2λ|μ|0")]
    [InlineData(
        "\\begin{bmatrix} -2\\lambda & 2\\lambda \\\\ \\frac{\\mu}{2} & -\\frac{1}{2}\\mu \\end{bmatrix}",
        "0|1",
        "-2λ|2λ|μ/2|-μ/2"
    )]
    public void Read_Symbols_AreEntriesAndNotNames(string text, string states, string entries)
    {
        var read = TypedTable.Read<Symbolic>(text, null);

        Assert.Equal(states.Split('|'), read.States.Select(state => state.Name));
        Assert.Equal(
            entries.Split('|').Select(Arithmetic<Symbolic>.Parse),
            read.Entries.ToRows().SelectMany(row => row)
        );
    }

    [Fact]
    public void Read_StatesBesideALabelledTable_ReorderItOrAreRefused()
    {
        const string Text = "  a b\na 1 0\nb .25 .75";

        Assert.Equal(new Fraction(3, 4), TypedTable.Read<Fraction>(Text, ["b", "a"]).Entries[0, 0]);
        Assert.Contains(
            "same names",
            Assert.Throws<MarkovException>(() => TypedTable.Read<Fraction>(Text, ["x", "y"])).Message
        );
    }

    [Fact]
    public void Read_EntryBelowTheRangeOfADouble_IsNotLost() =>
        Assert.Contains(
            "outside the range",
            Assert.Throws<MarkovException>(() => TypedTable.Read<double>("1 1e-400\n0 1", null)).Message
        );

    [Fact]
    public void ToDiscrete_WhatWasDecided_IsInTheNotes()
    {
        var chain = TypedTable
            .Parse<Fraction>("My weather\n,sun,rain,Total\nSUN,.5,.5,1\nrain,.25,.75,1", null)
            .ToDiscrete(new());

        Assert.Collection(
            chain.Notes,
            note => Assert.Contains("line 1, \"My weather\"", note),
            note => Assert.Contains("totals", note),
            note => Assert.Contains("\"SUN\" is \"sun\"", note)
        );
    }

    [Fact]
    public void Continuous_BlankDiagonal_IsWorkedOut() =>
        Assert.Equal((Fraction)(-3), Chain.Continuous("[- 2; 3 -]")[1, 1]);

    [Fact]
    public void ToDiscrete_FloatingPointWithoutSimpleFractions_IsBalanced()
    {
        var chain = TypedTable.Parse<Fraction>("0.318309886183791,0.681690113816208\n0,1", null).ToDiscrete(new());

        Assert.Equal(Fraction.Parse("0.681690113816209"), chain[0, 1]);
        Assert.Contains("rounding", Assert.Single(chain.Notes));
    }

    private static void AssertRead(string text, string states, string entries)
    {
        var read = TypedTable.Read<Fraction>(text, null);

        Assert.Equal(states.Split('|'), read.States.Select(state => state.Name));
        Assert.Equal(entries, string.Join("; ", read.Entries.ToRows().Select(row => string.Join(' ', row))));
    }
}
