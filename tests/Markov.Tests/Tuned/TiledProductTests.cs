using static Markov.Tests.LargeChains;

namespace Markov.Tests;

/// <summary>
/// Everything built on the tiled product. <see cref="InstructionSetTests"/> runs this class again on narrower vectors.
/// </summary>
public class TiledProductTests
{
    public const string WidestVariable = "MARKOV_TEST_WIDEST_VECTOR";

    [Fact]
    public void VectorBits_WithSetsSwitchedOff_AreNarrower() =>
        Assert.InRange(
            TiledProduct.VectorBits,
            128,
            int.Parse(Environment.GetEnvironmentVariable(WidestVariable) ?? "512", null)
        );

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Multiply_AnyShapeInsideALargerArray_IsExactOnWholeNumbersAndTouchesNothingElse(int vectorBits)
    {
        var random = new Random(1);
        int[] sizes = [1, 2, 3, 5, 6, 7, 8, 15, 16, 17, 33];
        var shapes = Enumerable
            .Range(0, 150)
            .Select(_ => random.GetItems(sizes, 3))
            .Concat([
                [7, 257, 193],
                [13, 513, 31],
                [25, 9, 401],
            ]);
        Assert.All(shapes, AssertExact);

        void AssertExact(int[] shape)
        {
            var (rows, depth, columns) = (shape[0], shape[1], shape[2]);
            double[][] Padded(int height, int width) =>
                Dense.Create(height + 2, width + 2, (_, _) => (double)random.Next(-9, 10));
            var (a, b, c) = (Padded(rows, depth), Padded(depth, columns), Padded(rows, columns));
            var sum = Panel<double>.Of(c);
            TiledProduct.Multiply(
                Panel<double>.Of(a).Slice(1..^1, 1..^1),
                Panel<double>.Of(b).Slice(1..^1, 1..^1),
                sum.Slice(1..^1, 1..^1),
                adds: true,
                vectorBits
            );
            var expected = Dense.Create(rows + 2, columns + 2, (i, j) =>
                c[i][j]
                + (
                    i == 0 || j == 0 || i > rows || j > columns
                        ? 0
                        : Enumerable.Range(1, depth).Sum(k => a[i][k] * b[k][j])
                )
            );
            Assert.True(expected.SelectMany(row => row).SequenceEqual(sum.Data));
        }
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(7, 257, 193)]
    [InlineData(13, 9, 401)]
    public void WriteProduct_OverOldNumbers_KeepsNoneOfThem(int rows, int depth, int columns)
    {
        var (a, b) = (
            Dense.Create(rows, depth, (i, k) => ((i * 7) + k) % 5.0),
            Dense.Create(depth, columns, (k, j) => ((k * 3) + j) % 7.0)
        );
        var result = Panel<double>.Of(Dense.Create(rows, columns, (_, _) => double.NaN));
        TiledProduct.Write(Panel<double>.Of(a), Panel<double>.Of(b), result);
        Assert.Equal(
            Dense.Create(rows, columns, (i, j) => Enumerable.Range(0, depth).Sum(k => a[i][k] * b[k][j])),
            result.ToRows()
        );
    }

    [Theory]
    [InlineData("dense", 67, 1)]
    [InlineData("dense", 131, 1000)]
    [InlineData("ring", 65, 13)]
    [InlineData("ring", 69, 135)]
    [InlineData("tree", 97, 1000)]
    public void Power_AnySize_IsRepeatedSteps(string shape, int size, int steps)
    {
        var chain = Of(shape, size, size, decades: 5).JumpChain();
        var (power, vector) = (chain.Power(steps), chain.Distribution((size - 1, 1)).Values);
        for (var step = 0; step < steps; step++)
        {
            vector = chain.Entries.LeftMultiply(vector);
        }

        AssertSame(vector, power.Row(size - 1));
    }

    [Theory]
    [InlineData("dense", 65, 1, 0.3)]
    [InlineData("dense", 77, 200, 10)]
    [InlineData("half", 91, 3, 40)]
    [InlineData("ring", 71, 2, 0.01)]
    [InlineData("grid", 83, 30, 100)]
    public void TransitionAt_AnySize_IsThePoissonSeries(string shape, int size, double decades, double time)
    {
        var chain = Of(shape, size, size, decades).MakeAbsorbing(3);
        var (matrix, start) = (chain.TransitionAt(time), chain.Distribution((5, 1)));
        var expected = PlainSeries.Of(chain, start.Values, time);
        AssertSame(expected, matrix.Row(5));
        AssertSame(expected, chain.DistributionAt(time, start));
    }

    // The entries between the halves are tiny, and grow with every power.
    [Theory]
    [InlineData(1e-7, 0.029)]
    [InlineData(1e-7, 10)]
    [InlineData(1e-200, 3)]
    public void TransitionAt_TwoHalvesBarelyJoined_IsTheClosedForm(double across, double time)
    {
        const int Half = 33;
        double Rate(int i, int j) => i / Half == j / Half ? 1 : across;
        var matrix = Chain
            .Continuous(Enumerable.Range(0, 2 * Half), (i, j) => i == j ? 0 : Rate(i, j))
            .TransitionAt(time);
        var away = Math.Exp(-Half * across * time) * Math.Sinh(Half * across * time) / Half;
        var unmixed = Math.Exp(-Half * (1 + across) * time);
        AssertSame(
            Enumerable
                .Range(0, 2 * Half)
                .Select(j => j >= Half ? away : ((1 - unmixed) / Half) - away + (j == 0 ? unmixed : 0)),
            matrix.Row(0),
            1e-13
        );
    }

    [Theory]
    [InlineData("dense", 64, 1)]
    [InlineData("dense", 97, 1)]
    [InlineData("dense", 211, 40)]
    [InlineData("dense", 73, 250)]
    [InlineData("half", 149, 20)]
    [InlineData("grid", 401, 1)]
    public void Stationary_AnySize_AgreesWithGenericElimination(string shape, int size, double decades)
    {
        var (chain, all) = (Of(shape, size, size, decades), Enumerable.Range(0, size).ToArray());
        AssertSame(
            new Elimination<double>(chain.Entries, all).Stationary(),
            new LargeSystem(chain.Entries, all).Stationary()
        );
    }

    [Theory]
    [InlineData("dense", 67, 1, true)]
    [InlineData("half", 131, 30, true)]
    [InlineData("dense", 66, 5000, false)]
    public void Fundamental_AllAtOnce_AgreesWithGenericElimination(
        string shape,
        int size,
        double decades,
        bool fitsPlainDoubles
    )
    {
        var chain = Of(shape, size, size, decades).MakeAbsorbing(0);
        var transient = chain.Classify().Transient;
        var (generic, fundamental) = (
            new Elimination<double>(chain.Entries, transient),
            chain.Absorption().Fundamental
        );
        Assert.Equal(fitsPlainDoubles, new LargeSystem(chain.Entries, transient).Inverse() is not null);
        Assert.All(Enumerable.Range(0, transient.Length), i =>
            AssertSame(
                generic
                    .SolveRow(transient.Select((_, j) => (Scaled<double>)(i == j ? 1 : 0)))
                    .Select(time => time.Value)
                    .Where(double.IsFinite),
                fundamental.Row(fundamental.Rows[i]).Where(double.IsFinite)
            )
        );
    }

    [Fact]
    public void Fundamental_SeveralStrips_InvertsTheBlock()
    {
        var absorption = Of("dense", 419, 1).MakeAbsorbing(0).Absorption();
        var product = (absorption.Fundamental * absorption.TransientBlock).ToArray();
        Assert.InRange(
            product.Cast<double>().Select((entry, place) => Math.Abs(entry + (place % 419 == 0 ? 1 : 0))).Max(),
            0,
            1e-12
        );
    }
}
