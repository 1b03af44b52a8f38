using System.Globalization;

namespace Markov.Data.Tests;

public class LogTests
{
    /// <summary>The counts of a, a, b, a, b.</summary>
    private const string Plain = "a b: 1 2; 1 0";

    [Theory]
    [InlineData("a\na\nb\na\nb")]
    [InlineData("state\na\na\nb\na\nb\n\n\n")]
    [InlineData("My diary\n\nsky\na\na\nb\na\nb")]
    [InlineData("state,,\na,,\na,,\nb,,\na,,\nb,,")]
    [InlineData("a a b a b")]
    [InlineData("#,state\n1,a\n2,a\n3,b\n4,a\n5,b")]
    [InlineData("```csv\nday,sky\n1,a\n2,a\n3,b\n4,a\n5,b\n```")]
    [InlineData("a,a,b,a,b\n")]
    [InlineData("state\na\n A\nb \na\nb")]
    [InlineData("state\nNA\na\na\nN/A\na\nb\n\nb\na\nb\n-\nb")]
    [InlineData("state\na\na\nb\nstate\nb\na\nb")]
    [InlineData("\"\",\"x\"\n\"1\",\"a\"\n\"2\",\"a\"\n\"3\",\"b\"\n\"4\",\"a\"\n\"5\",\"b\"")]
    [InlineData("\"x\"\n\"1\" \"a\"\n\"2\" \"a\"\n\"3\" \"b\"\n\"4\" \"a\"\n\"5\" \"b\"")]
    [InlineData(",0\n0,a\n1,a\n2,b\n3,a\n4,b")]
    [InlineData("day,sky\n1,a\n2,a\n\n3,b\n4,a\n5,b\nTotal,5")]
    [InlineData("day,sky\n4,a\n1,a\n5,b\n3,b\n2,a")]
    [InlineData("day,sky\n1,a\n2,a\n3,b\n7,b\n8,a\n9,b")]
    [InlineData("sep=;\nt;sky\n0,5;a\n1;a\n1,5;b\n2;a\n2,5;b")]
    [InlineData(
        "Log of the sky, "
            + "2024\nwhen,sky\n2024-01-01,a\n2024-01-02,a\n2024-01-03,b\n2024-01-04,a\n2024-01-05,b\nSource: a diary"
    )]
    [InlineData("2024-01-01\ta\n2024-01-02\ta\n2024-01-03\tb\n2024-01-04\ta\n2024-01-05\tb")]
    [InlineData(
        "time              sky\n2024-01-01 10:00  a\n2024-01-01 11:00  a\n2024-01-01 12:00  b\n2024-01-01 "
            + "13:00  a\n2024-01-01 14:00  b"
    )]
    [InlineData("| day | sky |\n|---|---|\n| 1 | a |\n| 2 | a |\n| 3 | b |\n| 4 | a |\n| 5 | b |")]
    [InlineData("id,state\n1,a\n1,a\n1,b\n2,b\n2,a\n2,b")]
    [InlineData("patient,visit,state\nx,1,a\ny,1,b\nx,2,a\nY,2,a\nx,3,b\ny,3,b")]
    [InlineData("[\"a\", \"a\", \"b\", null, \"b\", \"a\", \"b\"]")]
    [InlineData("{\"day\": [1, 2, 3, 4, 5], \"sky\": [\"a\", \"a\", \"b\", \"a\", \"b\"]}")]
    [InlineData(
        "[{\"t\":1,\"s\":\"a\"},{\"t\":2,\"s\":\"a\"},{\"s\":\"b\",\"t\":3},{\"t\":4,\"s\":\"a\"},{\"t\":5,\"s\":\"b\"}]"
    )]
    [InlineData("{\"s\":\"a\"}\n{\"s\":\"a\"}\n{\"s\":\"b\"}\n{\"s\":\"a\"}\n{\"s\":\"b\"}")]
    public void Fit_EachLongForm_GivesTheSameCounts(string text) =>
        Assert.Equal(Plain, Csv.Parse(text).Fit().Counts.Line());

    [Theory]
    [InlineData("a,a,b\nb,a,b")]
    [InlineData("a a b a\na b")]
    [InlineData("a,a,NA,a,b\nb,a,b,,")]
    [InlineData("id,t1,t2,t3\n1,a,a,b\n2,b,a,b")]
    [InlineData("Panel\nname,sex,2019,2020,2021\nstudent-01,f,a,a,b\nstudent-02,f,b,a,b")]
    [InlineData(",0,1,2\n0,a,a,b\n1,b,a,b")]
    [InlineData("mon,tue,wed\na,a,b\nb,a,b")]
    [InlineData("\"V1\",\"V2\",\"V3\"\n\"1\",a,a,b\n\"2\",b,a,b")]
    [InlineData("u1,a,a,b\nu2,b,a,b")]
    [InlineData("{\"sequences\": [[\"a\", \"a\", \"b\"], [\"b\", \"a\", \"b\"]]}")]
    public void Fit_EachWideForm_GivesTheSameCounts(string text) =>
        Assert.Equal(Plain, Csv.Parse(text).Fit(wide: true).Counts.Line());

    [Theory]
    [InlineData("yyyy-MM-dd")]
    [InlineData("yyyy/M/d")]
    [InlineData("yyyyMMdd")]
    [InlineData("dd/MM/yyyy")]
    [InlineData("M/d/yy")]
    [InlineData("d.M.yyyy")]
    [InlineData("dd-MMM-yy")]
    [InlineData("d MMMM yyyy")]
    [InlineData("dddd, MMM d, yyyy")]
    [InlineData("yyyy-MM-ddTHH:mm:ss.fff'Z'")]
    [InlineData("yyyy-MM-dd HH:mm:ss'+01:00'")]
    [InlineData("M/d/yyyy h:mm tt")]
    public void Fit_EachDateSpelling_SortsAndFindsTheGap(string format)
    {
        (int Day, string State)[] rows = [(6, "a"), (0, "a"), (1, "a"), (2, "b"), (5, "b"), (7, "b")];
        var lines = rows.Select(row =>
            $"{new DateTime(2024, 1, 30).AddDays(row.Day).ToString(format, CultureInfo.InvariantCulture)};{row.State}"
        );
        var fit = Csv.Parse("when;sky\n" + string.Join('\n', lines)).Fit();

        Assert.Equal(Plain, fit.Counts.Line());
        Assert.Contains(fit.Notes, note =>
            note.Contains("A step is 1 day. No transition was counted across 1 longer gap", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("2023-12-31|2024-01-31|2024-02-29|2024-04-30|2024-05-31|2024-06-30")]
    [InlineData("202311|202312|202401|202403|202404|202405")]
    [InlineData("Nov 2023|Dec 2023|Jan 2024|Mar 2024|Apr 2024|May 2024")]
    [InlineData("2023Q3|2023Q4|2024Q1|2024Q3|2024Q4|2025Q1")]
    [InlineData(
        "2024-03-30T00:00+01:00|2024-03-31T00:00+01:00|2024-04-01T00:00+02:00|2024-04-03T00:00+02:00|2024-04-04T00:00+02:00|2024-04-05T00:00+02:00"
    )]
    [InlineData("11:30 AM|12:00 PM|12:30 PM|1:30 PM|2:00 PM|2:30 PM")]
    public void Fit_MonthsQuartersAndClocks_AreEvenSteps(string times) =>
        Assert.Equal(
            Plain,
            Csv.Parse(
                    "time,sky\n" + string.Join('\n', times.Split('|').Zip("aabbab", (time, state) => $"{time},{state}"))
                )
                .Fit()
                .Counts.Line()
        );

    [Theory]
    [InlineData(
        "date,sky\n01/02/2024,a\n02/02/2024,a\n03/02/2024,b",
        "Line 2, column 1: \"01/02/2024\" is ambiguous",
        "`dayFirst: true`"
    )]
    [InlineData("date,sky\n13/01/2024,a\n01/14/2024,a", "Line 3, column 1", "all dates must agree")]
    [InlineData(
        "day,sky,mood\n1,a,x\n2,a,x\n3,b,y",
        "\"sky\" (column 2) and \"mood\" (column 3)",
        "`column: \"mood\"`"
    )]
    [InlineData(
        "day,sky\n1,a\n2,a\n2,b",
        "Line 4, column 1: the time \"2\" is a duplicate of the one on line 3",
        "`time: \"none\"`"
    )]
    [InlineData("time,sky\n0,a\n1,a\n4.5,b\n7,a\n19,b", "not evenly spaced", "`FitRates`")]
    [InlineData("time,sky\n23:00,a\n00:00,a\n01:00,b", "Line 3, column 1", "next day")]
    [InlineData("day,sky\n1,a\n,a\n3,b\n4,a", "Line 3, column 1", "no time")]
    [InlineData("id,sky\nx,a\nx,a\n,b", "Line 4, column 1", "no group")]
    [InlineData("day,sky\n1,a\n2,a,b\n3,b\n4,a", "Line 3 has 3 cells", "`wide: true`")]
    [InlineData("state\n", "no observations", "line 1")]
    [InlineData("state\na", "no transitions", "one observation per row")]
    public void Fit_FaultyOrAmbiguous_NamesThePlaceAndTheWayOut(string text, string fault, string advice)
    {
        Shown.Refused(fault, () => Csv.Parse(text).Fit());
        Shown.Refused(advice, () => Csv.Parse(text).Fit());
    }

    [Fact]
    public void Fit_TheOptionThatAMessageNames_SettlesIt()
    {
        var dates = Csv.Parse("date,sky\n01/02/2024,a\n02/02/2024,b\n02/01/2024,a");

        Assert.Equal("a b: 0 1; 0 0", dates.Fit(dayFirst: true, step: "1 day").Counts.Line());
        Assert.Equal("a b: 1 1; 0 0", dates.Fit(dayFirst: false, step: "any").Counts.Line());
        Assert.Equal("a b: 0 1; 1 0", dates.Fit(time: "none").Counts.Line());
        Assert.Equal("a new: 1 0; 1 0", Csv.Parse("new\na\na", header: false).Fit().Counts.Line());
        Assert.Equal(
            "EU NA: 0 1; 0 1",
            Csv.Parse("state\nEU\nNA\nNA\n99").Fit(states: ["EU", "NA"], missing: "99").Counts.Line()
        );
        Shown.Refused("could number the sequences", () => Csv.Parse("1,1,1\n2,1,2\n3,2,2").Fit(wide: true));
        Assert.Equal("1 2: 1 1; 0 1", Csv.Parse("1,1,1\n2,1,2\n3,2,2").Fit(wide: true, group: "1").Counts.Line());
    }

    [Theory]
    [InlineData("state\n10\n2\n2.0\n10", "2 10: 1 1; 1 0")]
    [InlineData("10\n2\n2\n10", "2 10: 1 1; 1 0")]
    [InlineData("sky\nlight rain\nheavy rain\nlight rain", "heavy rain light rain: 0 1; 1 0")]
    [InlineData("S\nR\nR", "R S: 1 0; 1 0")]
    [InlineData("state\n+\n-\n-", "+ -: 0 1; 0 1")]
    public void Fit_NumbersSignsAndPhrases_AreStates(string text, string counts) =>
        Assert.Equal(counts, Csv.Parse(text).Fit().Counts.Line());

    [Fact]
    public void Fit_SpellingsOfOneState_AreNoted() =>
        Assert.Contains("\"SUN\" is \"sun\"", Assert.Single(Csv.Parse("state\nSUN\nsun\nsun").Fit().Notes));

    [Fact]
    public void Fit_StatesThatLookAlike_AreNoted() =>
        Assert.Contains(
            "\"sun\" and \"sun.\" look alike",
            Assert.Single(Csv.Parse("state\nsun\nsun.\nsun").Fit().Notes)
        );

    [Theory]
    [InlineData("sun", "ｓｕｎ")]
    [InlineData("sun", "𝑠𝑢𝑛")]
    [InlineData("s1", "s₁")]
    public void Fit_StatesInStyledLetters_AreNoted(string plain, string styled) =>
        Assert.Contains("look alike", Assert.Single(Csv.Parse($"state\n{plain}\n{styled}\n{plain}").Fit().Notes));

    [Fact]
    public void Fit_DifferentPictures_DoNotLookAlike() => Assert.Empty(Csv.Parse("state\n🌞\n🌧\n🌞").Fit().Notes);

    [Fact]
    public void Fit_AColumnThatCouldBeTheGroup_IsNoted() =>
        Assert.Contains("`group: \"city\"`", Csv.Parse("city,day,state\nA,1,a\nA,2,b\nB,3,a").Fit().Notes[^1]);

    [Fact]
    public void Fit_Cuts_PutAThresholdInTheStateBelow() =>
        Assert.Equal(
            "≤ 0 (0, 2.5] > 2.5: 0 1 0; 0 0 1; 0 0 0",
            Csv.Parse("day;mm\n1;0\n2;2,5\n3;2,6\n4;\n5;0").Fit(cuts: [0, 2.5]).Counts.Line()
        );

    [Fact]
    public void Fit_IdsAsStates_IsRefusedAtTheLimit() =>
        Shown.Refused("Line 2002, column 1: \"u2000\" is past the limit of 2,000 different states", () =>
            Csv.Parse("user,state\n" + string.Join('\n', Enumerable.Range(0, 5000).Select(i => $"u{i},a"))).Fit("user")
        );

    [Fact]
    public void Fit_ShuffledRows_GiveTheCountsOfTheSequences()
    {
        var chain = Chain.Discrete("[.5 .3 .2; .1 .6 .3; .4 .4 .2]");
        var runs = Enumerable.Range(1, 5).Select(seed => chain.Simulate(from: 0, steps: 400, seed: seed)).ToList();
        string[] rows = [.. runs.SelectMany((run, id) => run.Select((state, step) => $"{id},{step},{state}"))];
        new Random(1).Shuffle(rows);
        var (fit, direct) = (
            Csv.Parse("id,step,level\n" + string.Join('\n', rows)).Fit(),
            Estimate.FromSequences<State>(runs)
        );

        Assert.Equal(direct.Counts.Line(), fit.Counts.Line());
        Assert.Equal(direct.TestMarkovProperty().Statistic, fit.TestMarkovProperty().Statistic, 1e-9);
    }

    [Fact]
    public void FitRates_TwoMachines_CensorsEachLastStay()
    {
        var log = Csv.Parse("machine,hour,state\n1,0,up\n2,1,up\n1,2.5,down\n1,3,up\n2,4,up\n2,6,down");

        Assert.Equal("down up: -2 2; 4/15 -4/15", log.FitRates().Rates.Line());
        Assert.Equal("down up: -2/9 2/9; 4/29 -4/29", log.FitRates(until: 10).Rates.Line());
        Shown.Refused("Line 7 is later", () => log.FitRates(until: 5));
    }

    [Fact]
    public void FitRates_Dates_GiveRatesPerDay() =>
        Assert.Equal(
            "down up: 0 0; 4 -4",
            Csv.Parse("time,state\n2024-01-01 00:00,up\n2024-01-01 06:00,down")
                .FitRates(until: new DateOnly(2024, 1, 2))
                .Rates.Line()
        );
}
