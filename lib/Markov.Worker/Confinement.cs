using System.Runtime.InteropServices;

namespace Markov.Worker;

/// <summary>
/// On Linux, gives up for good the right to start a process, open a socket or touch another process's memory.
/// A seccomp filter does it, which needs no privilege, so it holds with or without the sandbox.
/// </summary>
internal static class Confinement
{
    private const ushort Load = 0x20,
        IfEqual = 0x15,
        IfAtLeast = 0x35,
        IfAnyBit = 0x45,
        Return = 0x06;
    private const uint Allow = 0x7FFF0000,
        NotPermitted = 0x00050001,
        NoSuchCall = 0x00050026;
    private const uint CallOffset = 0,
        ArchitectureOffset = 4,
        FirstArgumentOffset = 16;
    private const uint OtherConvention = 0x40000000,
        Clone3 = 435,
        ThreadFlag = 0x10000;
    private const int NoNewPrivileges = 38,
        CoreSize = 4,
        SetFilter = 1,
        AllThreads = 1;

    // Refused: fork, vfork, execve, execveat, socket, ptrace, process_vm_readv, process_vm_writev, unshare,
    // io_uring_setup, and the two ways to hold memory that no process is charged for, memfd_create and shmget.
    private static Calls? Table =>
        RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => new(
                0xC000003E,
                Seccomp: 317,
                CloneCall: 56,
                [57, 58, 59, 322, 41, 101, 310, 311, 272, 425, 319, 29]
            ),
            Architecture.Arm64 => new(
                0xC00000B7,
                Seccomp: 277,
                CloneCall: 220,
                [221, 281, 198, 117, 270, 271, 97, 425, 279, 194]
            ),
            _ => null,
        };

    /// <summary>Whether the filter is in force.</summary>
    public static bool IsApplied { get; private set; }

    public static void Apply()
    {
        if (!OperatingSystem.IsLinux() || Table is not { } calls)
        {
            return;
        }

        // A crash is an ordinary event here, and must not leave a dump.
        _ = SetLimit(CoreSize, [0, 0]);
        Instruction[] filter =
        [
            new(Load, 0, 0, ArchitectureOffset),
            new(IfEqual, 1, 0, calls.Architecture),
            new(Return, 0, 0, NotPermitted),
            new(Load, 0, 0, CallOffset),
            new(IfAtLeast, 0, 1, OtherConvention),
            new(Return, 0, 0, NotPermitted),
            .. calls.Refused.SelectMany(call =>
                new Instruction[] { new(IfEqual, 0, 1, call), new(Return, 0, 0, NotPermitted) }
            ),
            // A filter cannot see clone3's flags. Told that there is no such call, the C library makes its threads with
            // clone.
            new(IfEqual, 0, 1, Clone3),
            new(Return, 0, 0, NoSuchCall),
            new(IfEqual, 0, 3, calls.CloneCall),
            new(Load, 0, 0, FirstArgumentOffset),
            new(IfAnyBit, 1, 0, ThreadFlag),
            new(Return, 0, 0, NotPermitted),
            new(Return, 0, 0, Allow),
        ];
        var pinned = GCHandle.Alloc(filter, GCHandleType.Pinned);
        IsApplied =
            Control(NoNewPrivileges, 1, 0, 0, 0) == 0
            && SystemCall(calls.Seccomp, SetFilter, AllThreads, [filter.Length, pinned.AddrOfPinnedObject()]) == 0;
        pinned.Free();
    }

    [DllImport("libc", EntryPoint = "prctl")]
    private static extern int Control(int option, nint second, nint third, nint fourth, nint fifth);

    [DllImport("libc", EntryPoint = "setrlimit")]
    private static extern int SetLimit(int resource, ulong[] softAndHard);

    [DllImport("libc", EntryPoint = "syscall")]
    private static extern nint SystemCall(nint number, nint operation, nint flags, nint[] program);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Instruction(ushort Code, byte SkipIfTrue, byte SkipIfFalse, uint Operand);

    private sealed record Calls(uint Architecture, int Seccomp, uint CloneCall, uint[] Refused);
}
