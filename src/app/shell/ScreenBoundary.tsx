import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../base/errors';
import { useProjectStore } from '../store/project-store';

const saveAsFile = async () => (await import('../store/project-files')).downloadSpkproj();

/** Keeps a fault in one screen from taking the project with it. */
export class ScreenBoundary extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { fault: messageOf(error) };
  }

  override render() {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <Alert severity="error" sx={{ m: 2 }}>
        <AlertTitle>This screen ran into a fault. Your work is safe.</AlertTitle>
        {this.state.fault}
        <Stack direction="row" sx={{ gap: 1, mt: 1.5, flexWrap: 'wrap' }}>
          <Button
            variant="outlined"
            color="inherit"
            onClick={() => this.setState({ fault: undefined })}
          >
            Try again
          </Button>
          {useProjectStore.getState().project && (
            <Button variant="outlined" color="inherit" onClick={() => void saveAsFile()}>
              Save as .spkproj
            </Button>
          )}
        </Stack>
      </Alert>
    );
  }
}
