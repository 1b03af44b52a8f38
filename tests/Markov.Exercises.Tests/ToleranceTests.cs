using System.Globalization;

namespace Markov.Exercises.Tests;

public class ToleranceTests
{
    [Theory]
    [InlineData("9/2", 5, Outcome.Wrong)]
    [InlineData("9/2", 4.6, Outcome.Wrong)]
    [InlineData("9/2", 4.5, Outcome.Right)]
    [InlineData("2/3", 0.666, Outcome.Right)]
    [InlineData("2/3", 0.6661, Outcome.Right)]
    [InlineData("2/3", 0.66, Outcome.Close)]
    [InlineData("2/3", 0.67, Outcome.Close)]
    [InlineData("2/3", 0.65, Outcome.Wrong)]
    [InlineData("-2/3", -0.667, Outcome.Right)]
    [InlineData("-2/3", 0.667, Outcome.Wrong)]
    [InlineData("103001/4", 25800, Outcome.Right)]
    [InlineData("103001/4", 25900, Outcome.Wrong)]
    [InlineData("1275", 1276, Outcome.Close)]
    [InlineData("1275", 1280, Outcome.Close)]
    [InlineData("1275", 1300, Outcome.Wrong)]
    [InlineData("10000", 10001, Outcome.Close)]
    [InlineData("-9996/10000", -1, Outcome.Right)]
    [InlineData("10000", 10000.7, Outcome.Right)]
    [InlineData("9995/10000", 1, Outcome.Close)]
    public void Check_Decimal(string key, double given, Outcome expected) =>
        Assert.Equal(expected, Judge(Fraction.Parse(key), given).Outcome);

    [Theory]
    [InlineData(0.136752)]
    [InlineData(0.137)]
    [InlineData(0.136)]
    public void Check_BetweenTheRoundedAndTheCutOff(double given) =>
        Assert.True(Course.Check("joint#5", given).IsRight);

    [Fact]
    public void Check_OneDigit_IsNotCalledTooSmallOrTooLarge() =>
        Assert.Contains("If you rounded", Judge(Frac(42, 10_000), 0.004).Message.ToString(), StringComparison.Ordinal);

    [Fact]
    public void Check_ListRoundedToTheSamePlaces()
    {
        double[] key = [0.9616, 0.0342, 0.0042];
        Assert.Equal(Outcome.Close, Judge(key, "0.96 0.03 0").Outcome);
        Assert.Equal(Outcome.Wrong, Judge(key, "0.96 0.04 0").Outcome);
        Assert.Equal(Outcome.Wrong, Judge(new[] { 1e-4, 2e-4, 3e-4 }, new[] { 0.0, 0.0, 0.0 }).Outcome);
    }

    [Theory]
    [InlineData("0.8 0.2 0", true)]
    [InlineData("0.8 0.2 0.0009", true)]
    [InlineData("0.7 0.3 0", false)]
    public void Check_ListRoundedToOneDigit_IsToldOfDigits(string given, bool isRounded)
    {
        double[] key = [0.827, 0.1721, 0.0009];
        var message = Judged.As("Wrong", Judged.Key(key), given);
        Assert.Equal(isRounded, message.Contains("If you rounded", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(1 - 0.9 - 0.1)]
    [InlineData(0.1 + 0.2 - 0.3)]
    [InlineData(0.3 * (0.7 + 0.2 + 0.1 - 1))]
    [InlineData((100.1 * 3) - 300.3)]
    public void Check_ZeroThatWasComputedInDoubles(double key)
    {
        Assert.NotEqual(0, key);
        Assert.All(new object[] { 0, 0.0, "0", Fraction.Zero, key, -key }, given =>
            Assert.Equal(Outcome.Right, Judge(key, given).Outcome)
        );
        Assert.Equal(Outcome.Wrong, Judge(key, 1e-9).Outcome);
    }

    [Fact]
    public void Check_NoiseBesideLargerEntries() =>
        Assert.Equal(Outcome.Right, Judge(new[] { 1, 0.25, 3.7e-17 }, "1 1/4 0").Outcome);

    [Fact]
    public void Check_ZeroForWhatIsReallyTiny()
    {
        Assert.Equal(Outcome.Wrong, Judge(Frac(1, 2).Pow(53), 0).Outcome);
        Assert.NotEqual(Outcome.Right, Judge(new[] { 1, 1e-200 }, "1 0").Outcome);
        Assert.True(Judge(Math.Exp(-100), 0) is { Outcome: Outcome.Wrong, Doubt: null });
        Assert.True(Judge(Math.Exp(-35), 0) is { Outcome: Outcome.Wrong, Doubt: not null });
        Assert.Equal(Outcome.Right, Judge(Math.Exp(-35), 6.31e-16).Outcome);
    }

    [Fact]
    public void Lesson_WithAnAnswerThatMayBeZero_AsksItsAuthor()
    {
        var tiny = Math.Cos(Math.PI / 2);
        var fault = Assert.Throws<MarkovException>(() => new LessonShelf().Add("my", [Ask("q", "Q", () => tiny)]));
        Assert.Contains("may be 0", fault.Message, StringComparison.Ordinal);

        var shelf = new LessonShelf();
        shelf.Add("my", [Ask("q", "Q", () => Fraction.FromDouble(tiny))]);
        Assert.Equal(Outcome.Right, Audit.Judge(shelf.Questions.Single(), 6.12e-17).Outcome);
        Assert.Equal(Outcome.Wrong, Audit.Judge(shelf.Questions.Single(), 0).Outcome);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(6)]
    public void Compare_NearerNeverDoesWorse(int digits)
    {
        var (random, tolerance) = (new SeededRandom(digits), new Tolerance(digits));
        foreach (var key in Keys(random))
        {
            var target = new Response.Number(key, random.Next(2) == 0 ? NumberForm.Fraction : NumberForm.Decimal);
            var byDistance = Around(key, random)
                .Where(given => !IsMeantExactly(given, key))
                .Select(given => (Given: given, Grade: Grade(tolerance.Compare(Typed(given), target))))
                .OrderBy(trial => Fraction.Abs(trial.Given - key))
                .ThenByDescending(trial => trial.Grade)
                .ToList();
            Assert.All(byDistance.Zip(byDistance.Skip(1)), pair =>
                Assert.True(pair.First.Grade >= pair.Second.Grade, $"For {key}: {pair}")
            );
        }
    }

    [Fact]
    public void Compare_RoundedToEnoughDigitsIsAcceptedAndTwoPercentOffIsNot()
    {
        var random = new SeededRandom(7);
        foreach (var key in Keys(random).Where(key => !key.Denominator.IsOne))
        {
            var target = new Response.Number(key, NumberForm.Fraction);
            var rounded = Enumerable
                .Range(3, 6)
                .Select(digits => Shown((double)key, digits))
                .Where(given => !IsMeantExactly(given, key));
            Assert.All(rounded, given =>
                Assert.True(new Tolerance().Accepts(Typed(given), target), $"{given} for {key}")
            );
            Assert.False(new Tolerance().Accepts(Typed(key * Frac(102, 100)), target));
            Assert.False(new Tolerance().Accepts(Typed(key * Frac(98, 100)), target));
        }
    }

    private static Judgement Judge(object key, object given) => Audit.Judge(new Question("q", "Q", () => key), given);

    private static Response.Number Typed(Fraction value) => new(value, NumberForm.Decimal);

    // The rule's two exceptions among decimals.
    private static bool IsMeantExactly(Fraction given, Fraction key) =>
        (given.Denominator.IsOne && key.Denominator.IsOne) || (given >= 1 && key < 1);

    private static int Grade(Fit fit) => Math.Min((int)fit, (int)Fit.Near);

    private static Fraction Shown(double value, int digits) =>
        Fraction.Parse(value.ToString(FormattableString.Invariant($"E{digits - 1}"), CultureInfo.InvariantCulture));

    // Ordinary numbers of every size and sign, whole ones, and probabilities next to 1.
    private static IEnumerable<Fraction> Keys(SeededRandom random) =>
        Enumerable
            .Range(0, 60)
            .SelectMany<int, Fraction>(_ =>
                [
                    Frac(1 + random.Next(9999), 1 + random.Next(999)) * Frac(1, 10).Pow(random.Next(12) - 4),
                    Frac(-1 - random.Next(99), 1 + random.Next(99)),
                    1 + random.Next(20_000),
                    1 - (Frac(1 + random.Next(99), 97) * Frac(1, 10).Pow(1 + random.Next(6))),
                ]
            );

    // Each shortening of the key, its neighbours in the last place, and values at random distances.
    private static IEnumerable<Fraction> Around(Fraction key, SeededRandom random)
    {
        foreach (var digits in Enumerable.Range(1, 8))
        {
            var (rounded, place) = (Shown((double)key, digits), Places.OfDigit(key, digits));
            Fraction[] near = [rounded, rounded - place, rounded + place];
            var scattered = Enumerable
                .Range(0, 4)
                .Select(_ => Shown((double)(key + (place * Frac(random.Next(201) - 100, 100))), 9));
            foreach (var given in near.Concat(scattered))
            {
                yield return given;
            }
        }
    }
}
