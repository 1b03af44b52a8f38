using Markov.Hosting;

namespace Markov.Testing;

/// <summary>
/// One kernel for all test projects, downloaded once into the checkout's build output and never into the user's
/// folders.
/// </summary>
internal static class TestHome
{
    private static readonly Lazy<Task<KernelSpec>> Prepared = new(() =>
        new Installation(Folders).PrepareAsync(_ => { }, CancellationToken.None)
    );

    public static UserFolders Folders
    {
        get
        {
            SlowAttribute.Require("what is downloaded into tests/obj");
            return new(Repository.PathTo("tests", "obj", "home"), Repository.PathTo("tests", "obj", "jupyter"));
        }
    }

    public static Task<KernelSpec> KernelAsync()
    {
        SlowAttribute.Require("a kernel");
        return Prepared.Value;
    }
}
