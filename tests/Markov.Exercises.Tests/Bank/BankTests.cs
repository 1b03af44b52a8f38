using System.Security.Cryptography;
using System.Text;

namespace Markov.Exercises.Tests;

public class BankTests
{
    private static readonly int Seeds = Sweep.Size(sample: 150, full: 1000);

    public static TheoryData<string> Topics => [.. Topic.All.Select(topic => topic.Name)];

    [Fact]
    public void Topics_AtLeastTwoPerChapter()
    {
        Assert.All(Syllabus.Chapters, chapter =>
            Assert.True(
                Topic.All.Count(topic => topic.Chapter == chapter) >= 2,
                $"Chapter {chapter} needs two practice topics. See docs/practice.md."
            )
        );
        Assert.Distinct(Topic.All.Select(topic => topic.Name));
    }

    [Theory]
    [MemberData(nameof(Topics))]
    public void Problem_IsSoundForManySeeds(string name)
    {
        var (topic, answers, caught) = (Topic.Find(name), new HashSet<string>(), new HashSet<int>());
        var mistakes = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var (problem, id) = (topic.Pose(seed), PracticeProblem.IdOf(name, seed));
            var question = Solver.Solve(problem, id, topic.Title);
            var key = question.Key;

            Assert.True(key.Judge(key.Answer).Outcome == Outcome.Right, id);
            Assert.True(IsWorkableByHand(key.Answer), $"{id}: {key.Answer}");
            AssertSecondMethodAgrees(problem, key, id);
            Assert.False(key.Judge(Audit.Perturbed(question).First()).Outcome == Outcome.Right, id);
            foreach (
                var (i, mistake) in key
                    .Mistakes.Index()
                    .Where(known => key.Tolerance.Compare(known.Item.Value, key.Answer) != Fit.Exact)
            )
            {
                var mark = key.Judge(mistake.Value);
                Assert.True(
                    mark.Outcome == Outcome.Wrong && key.Mistakes.Contains(mark.Mistake),
                    $"{id}: {mistake.Value} gets \"{mark.Message}\""
                );
                caught.Add(key.Mistakes.ToList().IndexOf(mark.Mistake));
            }

            answers.Add(key.Answer.ToString());
            mistakes = key.Mistakes.Count;
        }

        Assert.Equal(Enumerable.Range(0, mistakes), caught.Order());
        Assert.True(answers.Count >= (name == "period" ? 3 : 20), $"Only {answers.Count} different answers.");
    }

    [Theory]
    [MemberData(nameof(Topics))]
    public void Working_AddsUpAndEndsInTheAnswer(string name)
    {
        for (var seed = 0; seed < 50; seed++)
        {
            var problem = Course.Practice(name, seed);
            var question = PracticeProblem.Find(problem);
            var working = question.Working().SelectMany(step => step.ToBlocks()).ToList();
            foreach (var line in working.OfType<Block.Equations>().SelectMany(equations => equations.Lines))
            {
                var sides = DisplayedArithmetic.Sides(line);
                Assert.True(
                    sides.All(side => Math.Abs(side - sides[0]) <= 1e-3 * Math.Abs(side) + 1e-12),
                    $"{problem.Id}: {line}"
                );
            }

            var showsAnswer =
                question.Key.Answer is Response.Expression
                    ? Judged.By(question, LinesOf(question)[^1].ToString()).Outcome == Outcome.Right
                    : Audit.Holds(PlainWriter.Write(working), question.Key.Answer, withNames: true);
            Assert.True(showsAnswer, $"{problem.Id} never shows {question.Key.Answer}");
            Assert.Empty(
                question
                    .HintTexts.Concat(question.Options.Mistakes.Select(mistake => mistake.Message))
                    .SelectMany(text => Audit.Leaks(question, text.ToProse().ToString()))
            );
        }
    }

    // Each side of the line that ends in the answer, as plain text and as LaTeX, unless it has unknowns in it.
    [Theory]
    [MemberData(nameof(Topics))]
    public void Working_EndsInFormsThatAreRightWhenTyped(string name)
    {
        var questions = Enumerable.Range(0, 30).Select(seed => PracticeProblem.Find(PracticeProblem.IdOf(name, seed)));
        foreach (var question in questions.Where(question => question.Key.Shape is NumberShape))
        {
            bool IsRight(Formula side) => Judged.By(question, side.ToString()).Outcome == Outcome.Right;
            var final = LinesOf(question).Select(DisplayedArithmetic.Parts).LastOrDefault(sides => IsRight(sides[^1]));
            Assert.True(final is not null || name == "period", $"No line of {question.Id} ends in its answer.");
            foreach (var side in (final ?? []).Where(side => side == final[^1] || DisplayedArithmetic.IsNumber(side)))
            {
                Judged.As("Right", question, side.ToString());
                Judged.As("Right", question, $"${side.ToLatex()}$");
            }
        }
    }

    [Theory]
    [InlineData("time-to-failure", "(2λ + μ)/λ^2", "(3λ + μ)/(2λ^2)")]
    [InlineData("queue", "ρ/(1 - ρ)", "λ^2/(μ(μ - λ))", "60/(mu - lambda)", "60ρ/(μ - λ)")]
    [InlineData("filter", "(σ^2 (h0^2 + h1^2 + h2^2), σ²(h₀h₁ + h₁h₂), sigma^2*h_0*h_2)")]
    public void Answer_MayBeAFormulaInTheProblemsParameters(string name, params string[] formulas)
    {
        foreach (var question in Enumerable.Range(0, 20).Select(seed => PracticeProblem.Find($"{name}#{seed}")))
        {
            Assert.Contains(formulas, formula => Judged.By(question, formula).Outcome == Outcome.Right);
        }
    }

    [Theory]
    [InlineData("Right", "time-to-failure#2026", "8 years")]
    [InlineData("Right", "time-to-failure#2026", "96 months")]
    [InlineData("Unread", "time-to-failure#2026", "8 euros")]
    [InlineData("Right", "long-run-cost#2026", "170 euros")]
    [InlineData("Right", "long-run-cost#2026", "€170")]
    [InlineData("Unread", "path#2026", "0.1 hours")]
    public void Answer_IsHeldAgainstTheProblemsUnit(string verdict, string id, string text) =>
        Judged.As(verdict, PracticeProblem.Find(id), text);

    [Theory]
    [InlineData(2, "two-steps", "head-count")]
    [InlineData(9, "transition-at", "joint")]
    [InlineData(11, "unavailability", "time-to-failure")]
    public void Practice_SeedOfAChapter_KeepsItsTopic(int chapter, string even, string odd) =>
        Assert.All(Enumerable.Range(0, 12), seed =>
            Assert.Equal(seed % 2 == 0 ? even : odd, Course.Practice(chapter, seed).Topic)
        );

    [Fact]
    public void Practice_WithoutASeed_ReachesEveryTopicOfTheChapter() =>
        Assert.Equal(
            ["head-count", "power-formula", "two-steps"],
            Enumerable.Range(0, 100).Select(_ => Course.Practice(2).Topic).Distinct().Order(StringComparer.Ordinal)
        );

    /// <summary>
    /// Homework that was handed out depends on these. A failure here means that the change needs a new topic.
    /// </summary>
    [Theory]
    [InlineData("path", "1/10", "1bbaf216")]
    [InlineData("tree", "49/125", "6f62d267")]
    [InlineData("two-steps", "[[11/16, 5/16], [35/64, 29/64]]", "fba711d4")]
    [InlineData("head-count", "[301, 390, 409]", "3289ac98")]
    [InlineData("stationary", "[11/24, 7/24, 1/4]", "14bcddaa")]
    [InlineData("long-run-cost", "170", "46f68857")]
    [InlineData("classes", "[[A, C, D], [B, F], [E]]", "220899cd")]
    [InlineData("transient", "[B, F]", "547ab5d2")]
    [InlineData("period", "2", "8aace2ee")]
    [InlineData("first-passage", "16/125", "5fbef484")]
    [InlineData("mean-passage", "20/7", "28130a0c")]
    [InlineData("return-time", "[7/6, 10]", "493700e6")]
    [InlineData("absorption-time", "40/11", "fb2a2b5b")]
    [InlineData("absorption-chance", "2/3", "9c8716fd")]
    [InlineData("estimate", "[[1/2, 1/2], [1/11, 10/11]]", "a8cdb670")]
    [InlineData("standard-error", "[1/5, 0.0565685]", "61b675ab")]
    [InlineData("jump-chain", "[[0, 1, 0], [4/5, 0, 1/5], [1/5, 4/5, 0]]", "21c37b28")]
    [InlineData("holding-time", "0.082085", "0d9dbdc3")]
    [InlineData("time-shares", "[7/11, 10/33, 2/33]", "ec88c9e5")]
    [InlineData("transition-at", "0.696906", "6637b02b")]
    [InlineData("joint", "0.141203", "9804802b")]
    [InlineData("settling-time", "0.316187", "8c484afc")]
    [InlineData("fleet", "[69.6906, 4.59596]", "cac32912")]
    [InlineData("unavailability", "7/25", "25a4ccc5")]
    [InlineData("time-to-failure", "8", "3ce37d60")]
    [InlineData("repair-shop", "27/19", "f40897a0")]
    [InlineData("queue", "10", "0032a66a")]
    [InlineData("wiener", "63", "ed70567f")]
    [InlineData("filter", "[3, 2, 1]", "31738bd1")]
    [InlineData("power-formula", "3/7 + (4/7)·(−2/5)^n", "e0a92023")]
    [InlineData("transition-formula", "2/3 + (1/3)·e^(−6t)", "5398c816")]
    [InlineData("share-formula", "μ²/(λ² + λμ + μ²)", "b1d66901")]
    public void Seeds_AreFixedForEver(string name, string answerOf2026, string digestOfTheFirstHundred)
    {
        static string Rounded(Response answer) =>
            answer switch
            {
                Response.Number { Form: NumberForm.Decimal } number => number.Value.ToString("G6", null),
                Response.Items list => $"[{string.Join(", ", list.Values.Select(Rounded))}]",
                _ => answer.ToString(),
            };

        string Answer(int seed) => Rounded(PracticeProblem.Find(PracticeProblem.IdOf(name, seed)).Key.Answer);
        var all = string.Join(
            '\n',
            Enumerable.Range(0, 100).Select(seed => Topic.Find(name).Pose(seed).Setup + Answer(seed))
        );

        Assert.Equal(
            (answerOf2026, digestOfTheFirstHundred),
            (Answer(2026), Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(all)))[..8])
        );
    }

    [Fact]
    public void Posing_NeedsNoSolvingCode() =>
        Assert.Equal(
            ["Markov"],
            typeof(Problem)
                .Assembly.GetReferencedAssemblies()
                .Select(reference => reference.Name)
                .Where(name => name.StartsWith("Markov", StringComparison.Ordinal))
        );

    [Fact]
    public void Practice_FreshProblemShowsASeedThatBringsItBack()
    {
        var fresh = Course.Practice(5);
        Assert.Contains($"seed {fresh.Seed}", fresh.ToString(), StringComparison.Ordinal);
        Assert.Equal(fresh.ToString(), Course.Practice(fresh.Topic, fresh.Seed).ToString());
        Assert.Equal(fresh.Id, Course.Practice(5, fresh.Seed).Id);
        Assert.True(Enumerable.Range(0, 10).Select(_ => Course.Practice(5).Id).Distinct().Count() > 1);
    }

    [Theory]
    [InlineData(-7)]
    [InlineData(long.MinValue)]
    [InlineData(long.MaxValue)]
    public void Practice_AnySeedCanBeChecked(long seed)
    {
        var problem = Course.Practice(3, seed);
        Assert.True(Course.Check(problem, PracticeProblem.Find(problem).Answer()).IsRight);
    }

    [Fact]
    public void Practice_UnknownTopicOrChapter()
    {
        Assert.Contains(
            "Did you mean \"stationary\"?",
            Assert.Throws<MarkovException>(() => Course.Practice("stationery")).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            $"from 1 to {Syllabus.Chapters[^1]}",
            Assert.Throws<MarkovException>(() => Course.Practice(Syllabus.Chapters[^1] + 1)).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Did you mean \"stationary#12\"?",
            Course.Check("stationery#12", 1).Message,
            StringComparison.Ordinal
        );
    }

    private static List<Formula> LinesOf(Question question) =>
        [
            .. question
                .Working()
                .SelectMany(step => step.ToBlocks())
                .OfType<Block.Equations>()
                .SelectMany(equations => equations.Lines),
        ];

    private static void AssertSecondMethodAgrees(Problem problem, AnswerKey key, string id)
    {
        if (SecondMethod.Samples(problem) is { } samples)
        {
            var formula = TypedFormula.AllIn(key.Answer).Single().Tree;
            Assert.All(samples, sample =>
                Assert.Equal(sample.Value, Evaluator.At(formula, sample.Point).Ball.ToFraction().ToDouble(), 1e-9)
            );
            return;
        }

        var second = key.Shape.Read(ResponseReader.Read(SecondMethod.Answer(problem)));
        Assert.True(
            new Tolerance(Digits: 8).Accepts(second, key.Answer),
            $"{id}: {key.Answer}, but a second method gives {second}"
        );
    }

    private static bool IsWorkableByHand(Response answer) =>
        answer switch
        {
            Response.Number { Form: NumberForm.Decimal } number => number.Value > Frac(1, 1000),
            Response.Number number => number.Value.Denominator <= 5000,
            Response.Items list => list.Values.Count > 0 && list.Values.All(IsWorkableByHand),
            Response.Expression formula => formula.Source.Length <= 50,
            _ => answer is Response.Text,
        };
}
