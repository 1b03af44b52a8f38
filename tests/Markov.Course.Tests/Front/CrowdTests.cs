namespace Markov.Course.Tests;

/// <summary>Many kernels at once. They take the whole machine, and a test beside them would run out of patience.</summary>
[Slow, Collection(nameof(CrowdTests))]
[CollectionDefinition(nameof(CrowdTests), DisableParallelization = true)]
public sealed class CrowdTests
{
    [Fact]
    public async Task Kernels_TwentyStartedAtOnce_AllRunACell()
    {
        using var scratch = new Scratch();
        (await TestHome.KernelAsync()).OnOneCore().Register(scratch.Folders);

        var printed = await Nbclient.DriveAsync(scratch.Folders, CourseNotebooks.Folder, ["crowd", "20"]);

        Assert.Equal(Enumerable.Range(0, 20).Select(number => $"{2 * number}"), printed.TrimEnd().Split('\n'));
    }
}
