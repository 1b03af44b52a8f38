namespace Markov.Tests;

public class RelayTests
{
    private const double Dear = 1e12;

    [Fact]
    public void Run_StagesThatWait_SeeTheEarlierResults()
    {
        var sums = new long[500];
        Assert.True(Relay.Run(sums.Length, Dear, (stage, waitFor) =>
            {
                if (stage > 0)
                {
                    sums[stage] = waitFor(stage - 1) ? sums[stage - 1] + stage : -1;
                }

                return true;
            }));
        Assert.Equal(499 * 500 / 2, sums[^1]);
    }

    [Fact]
    public void Run_AStageFails_ReleasesThoseThatWaitForIt()
    {
        var passed = 0;
        Assert.False(
            Relay.Run(500, Dear, (stage, waitFor) =>
                (stage == 0 || waitFor(stage - 1)) && stage != 7 && Interlocked.Increment(ref passed) > 0
            )
        );
        Assert.Equal(7, passed);
    }

    [Fact]
    public void Run_AStageIsCancelled_ThrowsThatAndDoesNotHang() =>
        Assert.Throws<OperationCanceledException>(() =>
            Relay.Run(500, Dear, (stage, waitFor) =>
                (stage == 0 || waitFor(stage - 1)) && (stage == 7 ? throw new OperationCanceledException() : true)
            )
        );
}
