using System.Text.RegularExpressions;
using static Markov.Exercises.Tests.ModelVerdicts;

namespace Markov.Exercises.Tests;

/// <summary>Seeded random chains, judged also by trying every permutation or listing every path.</summary>
public partial class RandomModelTests
{
    private const int Seeds = 150;

    [Fact]
    public void Renaming_AgreesWithTryingEveryPermutation()
    {
        var rights = 0;
        foreach (var random in Generators())
        {
            var size = random.Next(2, 6);
            var right = RandomRows(random, size, units: 2);
            var order = Shuffled(random, size);
            var mine = Reordered(random.Next(2) == 0 ? right : Perturbed(random, right), order);
            var isSame = Permutations(size)
                .Any(places => Reordered(mine, places).Zip(right, Enumerable.SequenceEqual).All(same => same));

            Expect(Asking(right).AnyStates(), mine, isSame ? Right : Wrong);
            rights += isSame ? 1 : 0;
        }

        Assert.InRange(rights, Seeds / 3, Seeds * 3 / 4);
    }

    [Fact]
    public void SplitStates_AreRightExactlyAndRounded_WhicheverChainIsTheKey()
    {
        foreach (var random in Generators())
        {
            var coarse = RandomStory(random, random.Next(2, 5), units: 7);
            var fine = Split(random, Split(random, coarse));

            Expect(coarse.AsQuestion(), fine.AsText(), Right);
            Expect(fine.AsQuestion(), coarse.AsText(), Right);
            Expect(coarse.AsQuestion(), fine.AsText(value => $"{value.ToDouble():G3}"), Right);
            Expect(coarse.AsQuestion(), (fine.Rows, "start: row 1"), Right);
            Expect(coarse.AsQuestion(rates: true), fine.AsText(hasLoops: false), Right);
        }
    }

    [Fact]
    public void Verdict_AndItsHistory_AgreeWithListingEveryPath()
    {
        var named = 0;
        foreach (var random in Generators())
        {
            var right = RandomStory(random, random.Next(2, 4), units: 3);
            var split = Split(random, right);
            var mine = split with { Rows = Perturbed(random, split.Rows) };

            // Chains of m and n states that agree on histories of m + n observations agree on all.
            var longest = right.Rows.Length + mine.Rows.Length;
            var (expected, given) = (right.Chances(longest), mine.Chances(longest));
            string[] differing =
            [
                .. expected
                    .Keys.Union(given.Keys)
                    .Where(history => expected.GetValueOrDefault(history) != given.GetValueOrDefault(history)),
            ];
            var judgement = Judge(right.AsQuestion(), mine.AsText());

            Assert.Equal(differing.Length == 0, judgement.Outcome == Outcome.Right);
            if (NamedHistory().Match(judgement.Message.ToString()) is { Success: true } match)
            {
                var history = match.Groups[1].Value;
                Assert.Contains(history, differing);
                Assert.Equal(differing.Min(other => other.Length), history.Length);
                Assert.Equal(
                    given.GetValueOrDefault(history).ToDouble(),
                    Fraction.Parse(match.Groups[2].Value).ToDouble(),
                    3
                );
                named++;
            }
        }

        Assert.InRange(named, Seeds / 3, Seeds);
    }

    [Fact]
    public void Snapshot_HasTheProbabilityOfTheClosedForm()
    {
        var question = Asking("a -> b: 1; b -> c: 3")
            .AnyStates(rates: true)
            .Observed(state => state == "c" ? "done" : "busy", "a");

        // Two stages of rate 1 are unfinished at time t with probability (1 + t) exp(-t).
        var stillBusy = Decimals.Text(3 * Math.Exp(-2));
        Expect(
            question,
            "busy1 -> busy2: 1; busy2 -> done: 1",
            Wrong,
            $"{stillBusy} to seeing busy at time 1 and busy at time 2"
        );
    }

    [Fact]
    public void Typing_AtRandom_NeverThrows()
    {
        string[] pieces =
        [
            "a",
            "b",
            "wet",
            "dry",
            " -> ",
            "→",
            ":",
            ";",
            "\n",
            " ",
            "1/2",
            "0.5",
            "1",
            "0",
            "-",
            "[",
            "]",
            "(",
            ")",
            ",",
            "\"",
            " shows ",
            "start: ",
            "λ",
            "=",
        ];
        Question[] questions =
        [
            RandomStory(new(1), 3, 4).AsQuestion(),
            RandomStory(new(1), 3, 4).AsQuestion(rates: true),
            Asking("[0 1; 1 0]").AnyStates(),
        ];
        foreach (var random in Generators(3000))
        {
            var text = "a -> a: 1/2; a -> b: 1/2; b -> a: 1/2; b -> b: 0.5";
            text =
                random.Next(2) == 0
                    ? text.Insert(random.Next(text.Length), pieces[random.Next(pieces.Length)])
                    : string.Concat(random.GetItems(pieces, random.Next(12)));
            Assert.All(questions, question => Assert.NotEqual(Outcome.Right, Judge(question, text).Outcome));
        }
    }

    private static IEnumerable<Random> Generators(int count = Seeds) =>
        Enumerable.Range(1, count).Select(seed => new Random(seed));

    private static Fraction[][] RandomRows(Random random, int size, int units)
    {
        Fraction[] Row(int from)
        {
            // One share always goes round a ring, so every state can be reached.
            int[] targets = [(from + 1) % size, .. Enumerable.Range(1, units - 1).Select(_ => random.Next(size))];
            return [.. Enumerable.Range(0, size).Select(to => Frac(targets.Count(to), units))];
        }

        return [.. Enumerable.Range(0, size).Select(Row)];
    }

    private static Hidden RandomStory(Random random, int size, int units) =>
        new(RandomRows(random, size, units), ["dry", "wet", .. random.GetItems(["dry", "wet"], size - 2)]);

    private static int[] Shuffled(Random random, int size) =>
        [.. Enumerable.Range(0, size).OrderBy(_ => random.Next())];

    private static Fraction[][] Reordered(Fraction[][] rows, int[] order) =>
        [.. order.Select(i => order.Select(j => rows[i][j]).ToArray())];

    private static IEnumerable<int[]> Permutations(int size) =>
        size == 0
            ?
            [
                [],
            ]
            : Permutations(size - 1)
                .SelectMany(rest =>
                    Enumerable.Range(0, size).Select(at => (int[])[.. rest[..at], size - 1, .. rest[at..]])
                );

    // Moves the probability of one arrow to another.
    private static Fraction[][] Perturbed(Random random, Fraction[][] rows)
    {
        Fraction[][] copy = [.. rows.Select(row => row.ToArray())];
        var row = copy[random.Next(rows.Length)];
        var (from, to) = (Array.FindIndex(row, value => value.Sign > 0), random.Next(rows.Length));
        (var share, row[from]) = (row[from], 0);
        row[to] += share;
        return copy;
    }

    // Gives a state a twin, and shares each arrow into it between the two.
    private static Hidden Split(Random random, Hidden story)
    {
        var state = random.Next(story.Rows.Length);
        Fraction[] Shared(Fraction[] row)
        {
            var part = row[state] * Frac(random.Next(4), 3);
            return [.. row.Select((value, to) => to == state ? value - part : value), part];
        }

        return new([.. story.Rows.Append(story.Rows[state]).Select(Shared)], [.. story.Shows, story.Shows[state]]);
    }

    [GeneratedRegex("history (.+) probability ([0-9./e-]+),")]
    private static partial Regex NamedHistory();

    /// <summary>A chain that starts in its first state.</summary>
    private sealed record Hidden(Fraction[][] Rows, string[] Shows)
    {
        public Question AsQuestion(bool rates = false) =>
            Asking(AsText(hasLoops: !rates)).AnyStates(rates).Observed(state => state.Name[..3], Name(0));

        public string AsText(Func<Fraction, FormattableString>? write = null, bool hasLoops = true)
        {
            var states = Enumerable.Range(0, Rows.Length);
            var arrows =
                from i in states
                from j in states
                where Rows[i][j].Sign > 0 && (hasLoops || i != j)
                select $"{Name(i)} -> {Name(j)}: {FormattableString.Invariant(write?.Invoke(Rows[i][j]) ?? $"{Rows[i][j]}")}";
            return string.Join('\n', arrows.Append($"start: {Name(0)}"));
        }

        public Dictionary<string, Fraction> Chances(int longest)
        {
            var chances = new Dictionary<string, Fraction>();
            void Follow(int state, string history, Fraction chance, int left)
            {
                chances[history] = chances.GetValueOrDefault(history) + chance;
                foreach (var (next, step) in Rows[state].Index().Where(move => left > 0 && move.Item.Sign > 0))
                {
                    Follow(next, $"{history} → {Shows[next]}", chance * step, left - 1);
                }
            }

            Follow(0, Shows[0], 1, longest - 1);
            return chances;
        }

        private string Name(int state) => $"{Shows[state]}{state}";
    }
}
