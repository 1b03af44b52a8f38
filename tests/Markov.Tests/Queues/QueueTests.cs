using static Markov.Shorthand;

namespace Markov.Tests;

public class QueueTests
{
    [Fact]
    public void MM1_Symbolic_GivesTheFormulasAndTheirCondition()
    {
        var (l, m) = (Symbol("λ"), Symbol("μ"));
        var queue = Queues.MM1(l, m);
        Assert.Equal((l / (m - l), 1 / (m - l)), (queue.MeanInSystem.Value, queue.MeanTimeInSystem.Value));
        Assert.Null(queue.IsStable);
        Assert.Contains("if λ < μ", queue.ToString());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void MM1_Overloaded_HasInfiniteMeans(int arrivalRate)
    {
        var queue = Queues.MM1(arrivalRate, 3);
        Assert.True(queue is { IsStable: false, MeanInSystem.IsInfinite: true, MeanTimeInQueue.IsInfinite: true });
        Assert.Contains(
            "no stationary distribution",
            Assert.Throws<MarkovException>(() => queue.Stationary(3)).Message
        );
    }

    [Fact]
    public void MM2_MatchesItsClosedForm()
    {
        var (queue, rho) = (Queues.MMc(3, 2, servers: 2), Frac(3, 4));
        Assert.Equal(2 * rho / (1 - (rho * rho)), queue.MeanInSystem.Value);
        Assert.Equal(2 * rho * rho / (1 + rho), queue.WaitingProbability);
        Assert.Equal(2 * rho.Pow(5) * (1 - rho) / (1 + rho), queue.Stationary(first: 6)[5]);
    }

    [Fact]
    public void ManyServers_MatchErlangsRecursion()
    {
        const double Load = 1950;
        var blocked = Enumerable.Range(1, 2000).Aggregate(1.0, (b, c) => Load * b / (c + (Load * b)));
        Assert.Equal(blocked, Queues.MMcK(Load, 1, 2000, 2000).BlockingProbability, 1e-14);
        Assert.Equal(
            2000 * blocked / (2000 - (Load * (1 - blocked))),
            Queues.MMc(Load, 1, 2000).WaitingProbability,
            1e-12
        );
    }

    [Fact]
    public void MM1K_AtFullLoad_IsUniform()
    {
        var queue = Queues.MMcK(5, 5, servers: 1, capacity: 4);
        Assert.Equal(
            (Frac(1, 5), (Fraction)2, Frac(1, 2), Frac(3, 4)),
            (
                queue.BlockingProbability,
                queue.MeanInSystem.Value,
                queue.MeanTimeInSystem.Value,
                queue.WaitingProbability
            )
        );
    }

    [Fact]
    public void MachineRepair_CountsMachinesDownAndRepairersBusy()
    {
        var shop = Queues.MachineRepair(machines: 5, repairers: 2, failureRate: 1, repairRate: 4);
        Assert.Equal(1.094, shop.MeanInSystem.ToDouble(), 5e-4);
        Assert.Equal(0.976, 2 * shop.Utilization, 5e-4);
        Assert.Equal(Fraction.Zero, shop.BlockingProbability);
    }

    [Fact]
    public void Simulate_AgreesWithTheStationaryVector() =>
        Assert.Equal(1.0 / 3, Queues.MM1(2, 3).Simulate(0, 100_000, seed: 1).Shares()[0], 0.01);

    [Fact]
    public void IntegerDivision_IsPointedOut() =>
        Assert.Contains("1 / 2 is 0", Assert.Throws<MarkovException>(() => Queues.MM1(1 / 2, 3)).Message);
}
