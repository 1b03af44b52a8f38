using static Markov.Shorthand;
using static Markov.Tests.LargeChains;

namespace Markov.Tests;

public class LargeSystemTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 48)];

    // At 120 powers of ten, plain doubles give up on most of these chains.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Solve_AnyShapeAndRange_AgreesWithGenericElimination(int seed)
    {
        var (random, shape) = (new Random(seed), Shapes[seed % Shapes.Length]);
        var largest = shape switch
        {
            "dense" or "half" => 100,
            "web" => 200,
            _ => 500,
        };
        var size = random.Next(80, largest);
        var matrix = Of(shape, size, seed, decades: seed / 8 % 3 * 60).Entries;
        var all = Enumerable.Range(0, size).ToArray();
        AssertSame(new Elimination<double>(matrix, all).Stationary(), new LargeSystem(matrix, all).Stationary());

        int[] most = [.. all.Where(i => i > 0 && random.Next(10) > 0)];
        var (generic, tuned) = (new Elimination<double>(matrix, most), new LargeSystem(matrix, most));
        var given = Array.ConvertAll(most, _ => (Scaled<double>)(random.Next(9) == 0 ? random.NextDouble() : 0));
        AssertSame(generic.SolveColumn(given), tuned.SolveColumn(given));
        AssertSame(generic.SolveRow(given), tuned.SolveRow(given));
    }

    // Several bands of rows, with a set that is in no order and has gaps.
    [Theory]
    [InlineData("dense", 1.0)]
    [InlineData("half", 1.0)]
    [InlineData("dense", 1e-200)]
    public void Solve_LargeDenseSubset_AgreesWithGenericElimination(string shape, double late)
    {
        var matrix = Of(shape, 230, 4)
            .Entries.Map((i, j, rate) => (i < 200) == (j < 200) || i == j ? rate : rate * late);
        int[] most = [.. Enumerable.Range(100, 50), 7, 5, .. Enumerable.Range(10, 80), .. Enumerable.Range(151, 79)];
        var (generic, tuned) = (new Elimination<double>(matrix, most), new LargeSystem(matrix, most));
        var given = Array.ConvertAll(most, i => (Scaled<double>)(i % 3));
        AssertSame(generic.SolveColumn(given), tuned.SolveColumn(given));
        AssertSame(generic.SolveRow(given), tuned.SolveRow(given));
    }

    [Fact]
    public void Stationary_UnderflowingInALateBand_KeepsDetailedBalance()
    {
        // A full block, then a ladder whose top is eliminated last: the move that jumps its rungs is 1e-360.
        static double Rate(int i, int j) =>
            (j - i) switch
            {
                0 => 0,
                _ when i < 220 && j < 220 => 1 + (i * j % 3),
                1 => 1e-120,
                -1 => 1,
                _ => 0,
            };
        int[] states = [.. Enumerable.Range(0, 219), 220, 221, 219, 222];
        var matrix = Chain.Continuous(states, Rate).Entries;
        var v = new LargeSystem(matrix, [.. Enumerable.Range(0, 223)]).Stationary();
        AssertSame(
            [
                .. states.Select(i =>
                    Enumerable
                        .Repeat((Scaled<double>)1e-120, Math.Max(i - 219, 0))
                        .Aggregate((Scaled<double>)(1 / 220.0), (a, b) => a * b)
                ),
            ],
            v
        );
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1e-9)]
    public void Stationary_TandemQueue_HasProductFormAwayFromTheEdges(double arrivals)
    {
        var (v, first, second) = (Tandem(120, arrivals).Stationary(), arrivals / 1.25, arrivals / 1.2);
        var near = Enumerable.Range(0, 40 * 40).Select(i => (a: i / 40, b: i % 40)).ToList();
        AssertSame(
            near.Select(s => (1 - first) * Math.Pow(first, s.a) * (1 - second) * Math.Pow(second, s.b)),
            near.Select(s => v[s])
        );
    }

    [Fact]
    public void Plan_Grid_FillsFarLessThanABand()
    {
        var tree = FrontTree.Plan(new(Tandem(100, 1).Entries, [.. Enumerable.Range(0, 10_000)]));
        Assert.InRange(tree.Cost.Stored, 40_000, 10_000 * 200 / 3);
    }

    [Theory]
    [InlineData("web", 0)]
    [InlineData("hub", 1)]
    [InlineData("half", 2)]
    [InlineData("tree", 3)]
    public void Iteration_Converged_IsWithinItsBound(string shape, int seed)
    {
        var matrix = Of(shape, 301, seed, decades: shape == "tree" ? 0.2 : 1).Entries;
        int[] all = [.. Enumerable.Range(0, 301)],
            most = all[2..];
        var whole = new BoundedIteration(new(matrix, all));
        AssertSame(new LargeSystem(matrix, all).Stationary(), whole.Stationary(), whole.ErrorBound);

        var (part, direct) = (new BoundedIteration(new(matrix, most)), new LargeSystem(matrix, most));
        var given = Array.ConvertAll(most, i => (Scaled<double>)(i % 50 == 0 ? i : 0));
        AssertSame(direct.SolveColumn(given), part.SolveColumn(given), part.ErrorBound);
        AssertSame(direct.SolveRow(given), part.SolveRow(given), part.ErrorBound);
    }

    [Fact]
    public void Iteration_TwoHalvesBarelyJoined_GivesNoAnswer()
    {
        // Sweeps soon stop changing anything, long before the halves have their true shares of 3/4 and 1/4.
        double[] across = [1e-17, 3e-17];
        var chain = Chain.Continuous(Enumerable.Range(0, 100), (i, j) => i / 50 == j / 50 ? 1 : across[i / 50]);
        Assert.Null(
            new BoundedIteration(new(chain.Entries, [.. Enumerable.Range(0, 100)]), mostOperations: 1e7).Stationary()
        );
        Assert.Equal(0.75, chain.Stationary().Take(50).Sum(), 1e-13);
    }

    [Fact]
    public void Stationary_TangledWeb_IsIteratedAndSaysSo()
    {
        // Every jump is a permutation of the pages, so the flows balance when vᵢ is proportional to 1/rateᵢ.
        const int Pages = 40_009;
        int[] factors = [1, 7, 101, 1009, 5003];
        var v = Chain
            .Continuous(Enumerable.Range(0, Pages), i =>
                factors.Select(factor => (((factor * i) + 1) % Pages, 1.0 + (i % 3)))
            )
            .Stationary();
        var total = Enumerable.Range(0, Pages).Sum(i => 1 / (1.0 + (i % 3)));
        Assert.Contains("Found by iteration", v.ToString(), StringComparison.Ordinal);
        AssertSame(Enumerable.Range(0, Pages).Select(i => 1 / (1.0 + (i % 3)) / total), v, v.LongRun.ErrorBound);
    }

    [Theory]
    [InlineData(17, 0)]
    [InlineData(24, 1)]
    [InlineData(31, 2)]
    public void Stationary_ExactAndDense_IsTheGenericAnswer(int size, int seed)
    {
        var random = new Random(seed);
        var chain = RandomChains.Build(
            Dense.Create(size, size, (i, j) =>
                Frac(random.Next(j == (i + 1) % size ? 1 : -30, 99), random.Next(1, 6)) is var w && w > 0 ? w : 0
            ),
            seed % 2 == 0
        );
        int[] all = [.. Enumerable.Range(0, size)];
        Assert.Equal(
            new Elimination<Fraction>(chain.Entries, all).Stationary().Select(share => share.Value),
            ModularStationary.Solve(chain.Entries, all)
        );
    }

    [Fact]
    public void Stationary_ExactWithAPivotThatAPrimeDivides_SkipsThatPrime()
    {
        // The first state's rates add up to 134,217,689, the first prime tried.
        var chain = Chain.Continuous(Enumerable.Range(0, 20), (i, j) =>
            i == 0 && j == 1 ? 134_217_689 - 18 : 1 + (i * j % 7)
        );
        Assert.All(chain.Stationary() * chain.Matrix, flow => Assert.Equal(0, flow));
    }

    [Fact]
    public void Stationary_HundredExactDenseStates_Balances()
    {
        var random = new Random(5);
        var chain = RandomChains.Build(
            Dense.Create(100, 100, (_, _) => (Fraction)random.Next(10, 100)),
            isDiscrete: true
        );
        var v = chain.Stationary();
        Assert.Equal(1, v.Total);
        Assert.All([0, 41, 99], j => Assert.Equal(v[j], chain.States.Sum(i => v[i] * chain[i, j])));
    }
}
