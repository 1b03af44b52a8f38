namespace Markov.Tests;

public class ProgressTests
{
    [Fact]
    public void UseProgress_WorkThatLasts_IsShownAndThenTakenAway()
    {
        // The hook serves the whole process, where other tests are running.
        var (thread, lines) = (Environment.CurrentManagedThreadId, new List<string>());
        Work.UseProgress(line =>
        {
            if (Environment.CurrentManagedThreadId == thread)
            {
                lines.Add(line);
            }
        });
        try
        {
            Chain.ExploreDiscrete(0, n =>
            {
                Thread.Sleep(n == 0 ? 1100 : 0);
                return [((n + 1) % 1030, 1.0)];
            });
        }
        finally
        {
            Work.UseProgress(null);
        }

        Assert.Contains("Exploring: 1,025 states so far", lines);
        Assert.Null(lines[^1]);
    }
}
